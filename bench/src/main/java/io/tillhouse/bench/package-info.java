/** The command behind {@code ./tillhouse bench}. docs/performance.md describes the method. */
@NullMarked
package io.tillhouse.bench;

import org.jspecify.annotations.NullMarked;
