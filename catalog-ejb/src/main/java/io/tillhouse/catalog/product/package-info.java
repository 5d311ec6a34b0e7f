/** Courses and items, under ids that the app chooses. */
@NullMarked
package io.tillhouse.catalog.product;

import org.jspecify.annotations.NullMarked;
