/** A counter's public page, and the server-sent events that keep it current. */
@NullMarked
package io.tillhouse.pages.counter;

import org.jspecify.annotations.NullMarked;
