/**
 * The effects of a change to a payment, a refund, a dispute or a checkout: publishing events,
 * handing over goods, updating plans and posting to the ledger, in a fixed order. This package is
 * at the top of the import order, so that it can call all the others directly.
 */
@NullMarked
package io.tillhouse.payments.effects;

import org.jspecify.annotations.NullMarked;
