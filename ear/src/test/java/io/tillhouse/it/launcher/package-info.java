/** Tests of {@code ./tillhouse} and of the server that it configures. */
@NullMarked
package io.tillhouse.it.launcher;

import org.jspecify.annotations.NullMarked;
