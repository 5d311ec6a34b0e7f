/**
 * Who owns which product, and from which sources. {@link ProductFulfilment} grants and revokes the
 * purchases of sales, and {@link GrantService} the others. {@link Purchases#access} says who has
 * access.
 */
@NullMarked
package io.tillhouse.catalog.purchase;

import org.jspecify.annotations.NullMarked;
