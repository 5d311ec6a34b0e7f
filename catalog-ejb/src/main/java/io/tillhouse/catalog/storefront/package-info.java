/** The hosted shop as one signed-in buyer sees it: courses, articles, payments and saved cards. */
@NullMarked
package io.tillhouse.catalog.storefront;

import org.jspecify.annotations.NullMarked;
