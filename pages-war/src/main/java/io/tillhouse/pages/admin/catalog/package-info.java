/** The console's pages for products, articles and counters. */
@NullMarked
package io.tillhouse.pages.admin.catalog;

import org.jspecify.annotations.NullMarked;
