/** A tenant's events, as an app's developer follows, forwards and provokes them. */
@NullMarked
package io.tillhouse.launcher.events;

import org.jspecify.annotations.NullMarked;
