/**
 * Turns the webhooks of providers that have no API, such as Axra and Surge, into the same facts as
 * any other provider's.
 */
@NullMarked
package io.tillhouse.payments.inbound.notice;

import org.jspecify.annotations.NullMarked;
