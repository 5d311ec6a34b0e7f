/**
 * The JDBC driver through which the server uses the embedded database. It is installed in H2's own
 * WildFly module.
 */
@NullMarked
package io.tillhouse.h2;

import org.jspecify.annotations.NullMarked;
