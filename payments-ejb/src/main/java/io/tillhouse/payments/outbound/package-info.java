/**
 * What Tillhouse sends out. Each message is a row that is stored in the same transaction as its
 * cause, and sent after the commit.
 */
@NullMarked
package io.tillhouse.payments.outbound;

import org.jspecify.annotations.NullMarked;
