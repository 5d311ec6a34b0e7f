/** Sales on the provider's own payment page. */
@NullMarked
package io.tillhouse.payments.checkout;

import org.jspecify.annotations.NullMarked;
