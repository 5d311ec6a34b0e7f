/**
 * The floor: a baseline application that does the least that the platform can do with a request. It
 * has one resource, which makes one insert.
 */
@NullMarked
package io.tillhouse.bench.floor;

import org.jspecify.annotations.NullMarked;
