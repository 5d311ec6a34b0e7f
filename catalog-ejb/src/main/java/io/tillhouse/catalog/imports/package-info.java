/** Imports customers, products and past purchases in the background, a batch at a time. */
@NullMarked
package io.tillhouse.catalog.imports;

import org.jspecify.annotations.NullMarked;
