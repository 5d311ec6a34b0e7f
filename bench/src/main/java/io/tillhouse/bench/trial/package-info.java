/**
 * The benchmark scenarios. Each trial checks afterwards that the work that it timed was really
 * done.
 */
@NullMarked
package io.tillhouse.bench.trial;

import org.jspecify.annotations.NullMarked;
