/** The commands behind {@code ./tillhouse}, one class each. */
@NullMarked
package io.tillhouse.launcher;

import org.jspecify.annotations.NullMarked;
