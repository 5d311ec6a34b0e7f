/** A number that sums up a customer's history with one tenant. It informs, and blocks nothing. */
@NullMarked
package io.tillhouse.payments.billing.score;

import org.jspecify.annotations.NullMarked;
