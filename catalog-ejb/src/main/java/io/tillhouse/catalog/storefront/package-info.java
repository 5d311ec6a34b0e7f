/** Selling products, for the API and the hosted shop alike. */
@NullMarked
package io.tillhouse.catalog.storefront;

import org.jspecify.annotations.NullMarked;
