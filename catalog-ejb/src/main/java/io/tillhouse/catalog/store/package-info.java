/** The catalog's persistence unit and its error codes. */
@NullMarked
package io.tillhouse.catalog.store;

import org.jspecify.annotations.NullMarked;
