/**
 * The outbox of webhooks to apps: endpoints, a row for each delivery, and the sending and retrying
 * of those rows.
 */
@NullMarked
package io.tillhouse.payments.outbound.webhook;

import org.jspecify.annotations.NullMarked;
