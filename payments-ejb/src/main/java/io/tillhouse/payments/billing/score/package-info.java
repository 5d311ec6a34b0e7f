/**
 * A score that sums up a customer's history with one tenant. It is for information only, and blocks
 * nothing.
 */
@NullMarked
package io.tillhouse.payments.billing.score;

import org.jspecify.annotations.NullMarked;
