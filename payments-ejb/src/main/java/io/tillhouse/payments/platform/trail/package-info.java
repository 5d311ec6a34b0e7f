/**
 * A log of the provider calls and status changes of each payment, refund and checkout, for staff to
 * read.
 */
@NullMarked
package io.tillhouse.payments.platform.trail;

import org.jspecify.annotations.NullMarked;
