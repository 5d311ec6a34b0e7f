/** Runs WildFly inside the launcher's own JVM, so that the two live and die as one process. */
@NullMarked
package io.tillhouse.launcher.wildfly;

import org.jspecify.annotations.NullMarked;
