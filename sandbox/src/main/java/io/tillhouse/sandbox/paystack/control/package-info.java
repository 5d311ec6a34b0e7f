/** The API through which a test or a developer plays Paystack's buyers, banks and seller. */
@NullMarked
package io.tillhouse.sandbox.paystack.control;

import org.jspecify.annotations.NullMarked;
