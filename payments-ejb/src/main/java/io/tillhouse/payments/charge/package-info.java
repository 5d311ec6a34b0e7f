/** Starts a payment from a token or a saved card. */
@NullMarked
package io.tillhouse.payments.charge;

import org.jspecify.annotations.NullMarked;
