/**
 * Turns the notices of providers that only report into facts, for the same doors as any other
 * provider's.
 */
@NullMarked
package io.tillhouse.payments.inbound.notice;

import org.jspecify.annotations.NullMarked;
