/** Finds which of our rows a provider's report is about, and hands it to that row's door. */
@NullMarked
package io.tillhouse.payments.inbound.fact;

import org.jspecify.annotations.NullMarked;
