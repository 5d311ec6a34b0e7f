/** Paying over time: a deposit now, and instalments that a timer takes from a saved card. */
@NullMarked
package io.tillhouse.payments.billing.plan;

import org.jspecify.annotations.NullMarked;
