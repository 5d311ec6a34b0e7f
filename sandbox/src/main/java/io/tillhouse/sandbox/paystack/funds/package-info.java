/** What happens to money after a buyer has paid: refunds, disputes, settlements and transfers. */
@NullMarked
package io.tillhouse.sandbox.paystack.funds;

import org.jspecify.annotations.NullMarked;
