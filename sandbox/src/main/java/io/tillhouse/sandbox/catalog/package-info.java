/** A merchant's catalog of items. */
@NullMarked
package io.tillhouse.sandbox.catalog;

import org.jspecify.annotations.NullMarked;
