/** An account at Paystack: its key, currencies, switches, errors and signed events. */
@NullMarked
package io.tillhouse.sandbox.paystack.business;

import org.jspecify.annotations.NullMarked;
