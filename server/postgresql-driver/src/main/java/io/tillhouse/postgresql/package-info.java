/**
 * The JDBC driver through which the server and the commands use PostgreSQL. It is installed in the
 * WildFly module of PostgreSQL's own driver.
 */
@NullMarked
package io.tillhouse.postgresql;

import org.jspecify.annotations.NullMarked;
