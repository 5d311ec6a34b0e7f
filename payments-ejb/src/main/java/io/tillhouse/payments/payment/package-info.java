/** A payment's life, and the one door through which a provider's word changes it. */
@NullMarked
package io.tillhouse.payments.payment;

import org.jspecify.annotations.NullMarked;
