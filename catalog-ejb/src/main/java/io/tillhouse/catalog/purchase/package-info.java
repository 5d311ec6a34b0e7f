/** Who owns what, and through which payment. */
@NullMarked
package io.tillhouse.catalog.purchase;

import org.jspecify.annotations.NullMarked;
