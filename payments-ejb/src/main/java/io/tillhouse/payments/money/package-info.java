/** Amounts, always whole numbers of a currency's minor unit. */
@NullMarked
package io.tillhouse.payments.money;

import org.jspecify.annotations.NullMarked;
