/** The formats in which an event can be written and signed. A new format is one class. */
@NullMarked
package io.tillhouse.payments.outbound.webhook.format;

import org.jspecify.annotations.NullMarked;
