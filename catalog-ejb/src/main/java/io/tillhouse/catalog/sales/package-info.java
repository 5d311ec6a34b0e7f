/**
 * Starts a sale of a product or an amount, for the API and the hosted shop alike. It also issues
 * the links into the shop.
 */
@NullMarked
package io.tillhouse.catalog.sales;

import org.jspecify.annotations.NullMarked;
