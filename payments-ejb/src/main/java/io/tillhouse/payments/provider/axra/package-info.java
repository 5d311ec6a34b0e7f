/** Axra as a source: its signature, and its card and collection events. */
@NullMarked
package io.tillhouse.payments.provider.axra;

import org.jspecify.annotations.NullMarked;
