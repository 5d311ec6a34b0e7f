/** Articles that an author pays to publish. */
@NullMarked
package io.tillhouse.catalog.article;

import org.jspecify.annotations.NullMarked;
