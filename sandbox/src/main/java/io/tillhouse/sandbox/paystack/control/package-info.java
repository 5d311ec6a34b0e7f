/**
 * The control API, through which a test or a developer acts as a buyer, a bank or the seller at
 * Paystack.
 */
@NullMarked
package io.tillhouse.sandbox.paystack.control;

import org.jspecify.annotations.NullMarked;
