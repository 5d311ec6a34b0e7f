/** What {@code dev} adds to a server: the sandbox, and a tenant with something to sell. */
@NullMarked
package io.tillhouse.launcher.demo;

import org.jspecify.annotations.NullMarked;
