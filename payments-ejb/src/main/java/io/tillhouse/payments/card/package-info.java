/** Cards that a provider keeps for a customer, so that they can be charged again. */
@NullMarked
package io.tillhouse.payments.card;

import org.jspecify.annotations.NullMarked;
