/** The ways to spell and sign an event. A new one is one class. */
@NullMarked
package io.tillhouse.payments.outbound.webhook.format;

import org.jspecify.annotations.NullMarked;
