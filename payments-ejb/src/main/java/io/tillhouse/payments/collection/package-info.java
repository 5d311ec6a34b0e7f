/** Payments that the buyer sends: by bank transfer, mobile money or EFT. */
@NullMarked
package io.tillhouse.payments.collection;

import org.jspecify.annotations.NullMarked;
