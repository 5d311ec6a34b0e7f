/** The price that a buyer was shown, which a sale is held to. */
@NullMarked
package io.tillhouse.catalog.quote;

import org.jspecify.annotations.NullMarked;
