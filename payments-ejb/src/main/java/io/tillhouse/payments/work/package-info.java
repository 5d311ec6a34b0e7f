/**
 * Only {@link Postponed}, which providers' adapters throw. It keeps this package name because other
 * people's code imports it. The jobs that catch it are in {@code platform.job}.
 */
@NullMarked
package io.tillhouse.payments.work;

import org.jspecify.annotations.NullMarked;
