/**
 * Who owns which product, and through which payment. {@link ProductFulfilment} grants and revokes
 * purchases.
 */
@NullMarked
package io.tillhouse.catalog.purchase;

import org.jspecify.annotations.NullMarked;
