/** Providers' webhooks: verified, stored, acknowledged, and only then processed. */
@NullMarked
package io.tillhouse.payments.inbound.inbox;

import org.jspecify.annotations.NullMarked;
