/** The least that the platform can do with a request: one resource, one insert. */
@NullMarked
package io.tillhouse.bench.floor;

import org.jspecify.annotations.NullMarked;
