/** Tests of the stand-in for Paystack, over HTTP. */
@NullMarked
package io.tillhouse.sandbox.paystack;

import org.jspecify.annotations.NullMarked;
