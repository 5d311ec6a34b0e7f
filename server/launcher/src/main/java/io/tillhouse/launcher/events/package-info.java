/** Lets an app's developer follow, forward and trigger a tenant's events. */
@NullMarked
package io.tillhouse.launcher.events;

import org.jspecify.annotations.NullMarked;
