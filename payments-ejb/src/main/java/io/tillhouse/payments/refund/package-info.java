/** Money going back, whether asked for here or in the provider's dashboard. */
@NullMarked
package io.tillhouse.payments.refund;

import org.jspecify.annotations.NullMarked;
