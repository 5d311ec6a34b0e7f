/** Counters: a pledge of a fixed amount for each item sold, added up from the provider's orders. */
@NullMarked
package io.tillhouse.catalog.counter;

import org.jspecify.annotations.NullMarked;
