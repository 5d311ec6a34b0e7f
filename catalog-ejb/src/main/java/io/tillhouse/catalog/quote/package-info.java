/** The price that a buyer was shown. A sale at any other price is refused. */
@NullMarked
package io.tillhouse.catalog.quote;

import org.jspecify.annotations.NullMarked;
