/** Queues, signs and delivers events, in order or deliberately not. */
@NullMarked
package io.tillhouse.sandbox.webhook;

import org.jspecify.annotations.NullMarked;
