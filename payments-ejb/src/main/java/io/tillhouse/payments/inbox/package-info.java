/** Providers' webhooks: verified, stored, acknowledged, and only then processed. */
@NullMarked
package io.tillhouse.payments.inbox;

import org.jspecify.annotations.NullMarked;
