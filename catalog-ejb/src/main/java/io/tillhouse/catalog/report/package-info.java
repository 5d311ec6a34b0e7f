/** What the catalog adds to the search and to a payment's timeline. */
@NullMarked
package io.tillhouse.catalog.report;

import org.jspecify.annotations.NullMarked;
