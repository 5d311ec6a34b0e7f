/** Transactions and the ways to pay them: hosted page, saved authorization, direct charge. */
@NullMarked
package io.tillhouse.sandbox.paystack.transaction;

import org.jspecify.annotations.NullMarked;
