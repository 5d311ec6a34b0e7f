/**
 * Sales that the buyer pays on the provider's own page: opening one, deciding which payment pays
 * it, and closing it.
 */
@NullMarked
package io.tillhouse.payments.checkout;

import org.jspecify.annotations.NullMarked;
