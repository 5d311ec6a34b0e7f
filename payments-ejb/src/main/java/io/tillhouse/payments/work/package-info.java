/**
 * Holds only {@link Postponed}, which provider adapters throw. The package name must not change,
 * because third-party code imports it. The workers that catch the exception are in {@code
 * platform.job}.
 */
@NullMarked
package io.tillhouse.payments.work;

import org.jspecify.annotations.NullMarked;
