/** Starts real servers for the integration tests, on the database of the run. */
@NullMarked
package io.tillhouse.it.harness;

import org.jspecify.annotations.NullMarked;
