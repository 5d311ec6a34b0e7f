/** What the catalog adds to the search and to a payment's story. */
@NullMarked
package io.tillhouse.catalog.report;

import org.jspecify.annotations.NullMarked;
