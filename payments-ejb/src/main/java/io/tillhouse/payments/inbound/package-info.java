/** What providers tell us: their webhooks, and the polling that makes up for lost ones. */
@NullMarked
package io.tillhouse.payments.inbound;

import org.jspecify.annotations.NullMarked;
