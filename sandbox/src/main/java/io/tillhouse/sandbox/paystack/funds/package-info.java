/** What becomes of money once it is paid: refunds, disputes, settlements and transfers. */
@NullMarked
package io.tillhouse.sandbox.paystack.funds;

import org.jspecify.annotations.NullMarked;
