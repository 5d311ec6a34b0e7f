/**
 * Reconciles with providers when webhooks are lost, reports stuck work, and offers staff the
 * remedies for what needs attention.
 */
@NullMarked
package io.tillhouse.payments.inbound.recovery;

import org.jspecify.annotations.NullMarked;
