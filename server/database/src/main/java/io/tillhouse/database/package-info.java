/** What is done to the database as a whole. It is plain JDBC, so it also runs with no server. */
@NullMarked
package io.tillhouse.database;

import org.jspecify.annotations.NullMarked;
