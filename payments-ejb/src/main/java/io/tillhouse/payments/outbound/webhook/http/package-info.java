/** The HTTP call to a receiver, and the guard on where it may go. */
@NullMarked
package io.tillhouse.payments.outbound.webhook.http;

import org.jspecify.annotations.NullMarked;
