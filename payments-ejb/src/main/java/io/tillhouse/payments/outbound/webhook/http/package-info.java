/** The HTTP call to an app's endpoint, and the guard that keeps it away from private addresses. */
@NullMarked
package io.tillhouse.payments.outbound.webhook.http;

import org.jspecify.annotations.NullMarked;
