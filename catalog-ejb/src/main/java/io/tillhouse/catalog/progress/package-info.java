/** Which chapters of a course a customer has completed, and where they stopped. */
@NullMarked
package io.tillhouse.catalog.progress;

import org.jspecify.annotations.NullMarked;
