/** Runs WildFly inside the launcher's own JVM, so that the two start and stop as one process. */
@NullMarked
package io.tillhouse.launcher.wildfly;

import org.jspecify.annotations.NullMarked;
