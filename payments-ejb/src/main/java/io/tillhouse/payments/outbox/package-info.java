/** Outgoing webhooks: a row for each delivery, written with its event and sent after the commit. */
@NullMarked
package io.tillhouse.payments.outbox;

import org.jspecify.annotations.NullMarked;
