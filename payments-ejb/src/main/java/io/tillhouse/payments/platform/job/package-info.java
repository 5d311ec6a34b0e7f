/**
 * Background work that survives a crash: rows that fall due, leases on them, back-off, and limits
 * on threads.
 */
@NullMarked
package io.tillhouse.payments.platform.job;

import org.jspecify.annotations.NullMarked;
