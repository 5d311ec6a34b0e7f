/** Works out which part of each payout is ours, and settles the payments in it. */
@NullMarked
package io.tillhouse.payments.inbound.settlement;

import org.jspecify.annotations.NullMarked;
