/**
 * Operations on the whole database: migration, backup, restore and key rotation. They use plain
 * JDBC, so they also run without a server.
 */
@NullMarked
package io.tillhouse.database;

import org.jspecify.annotations.NullMarked;
