/** Queues, signs and delivers webhooks, either in order or deliberately out of order. */
@NullMarked
package io.tillhouse.sandbox.webhook;

import org.jspecify.annotations.NullMarked;
