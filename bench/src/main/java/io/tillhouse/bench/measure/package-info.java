/**
 * Load generation, warm-up and the arithmetic of a comparison, independent of what is being
 * compared.
 */
@NullMarked
package io.tillhouse.bench.measure;

import org.jspecify.annotations.NullMarked;
