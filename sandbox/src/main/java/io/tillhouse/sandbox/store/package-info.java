/** Tables in memory, made durable by an append-only journal. */
@NullMarked
package io.tillhouse.sandbox.store;

import org.jspecify.annotations.NullMarked;
