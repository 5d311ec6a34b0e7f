/** Outgoing webhooks: a row for each delivery, written with its event and sent after the commit. */
@NullMarked
package io.tillhouse.payments.outbound.webhook;

import org.jspecify.annotations.NullMarked;
