/**
 * What Tillhouse sends out. Each message is a row, stored with its cause and sent after the commit.
 */
@NullMarked
package io.tillhouse.payments.outbound;

import org.jspecify.annotations.NullMarked;
