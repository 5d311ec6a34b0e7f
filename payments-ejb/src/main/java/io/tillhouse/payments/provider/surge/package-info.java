/** Surge as a source: its signature, and its events about instalment plans. */
@NullMarked
package io.tillhouse.payments.provider.surge;

import org.jspecify.annotations.NullMarked;
