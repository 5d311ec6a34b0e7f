/** The command behind {@code ./tillhouse bench}. docs/performance.md has the method. */
@NullMarked
package io.tillhouse.bench;

import org.jspecify.annotations.NullMarked;
