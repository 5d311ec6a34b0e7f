/** Makes up for webhooks that never came, and reports work that will not finish. */
@NullMarked
package io.tillhouse.payments.inbound.recovery;

import org.jspecify.annotations.NullMarked;
