/** Finds which of our rows a provider's report is about, and hands it to that row's door. */
@NullMarked
package io.tillhouse.payments.fact;

import org.jspecify.annotations.NullMarked;
