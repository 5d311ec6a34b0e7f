/** Turns what a seller has typed into something that a page can safely show. */
@NullMarked
package io.tillhouse.catalog.content;

import org.jspecify.annotations.NullMarked;
