/** Paystack's HTTP API: its operations, envelopes and pages. */
@NullMarked
package io.tillhouse.sandbox.paystack.api;

import org.jspecify.annotations.NullMarked;
