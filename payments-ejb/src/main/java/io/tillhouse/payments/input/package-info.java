/** Constraints that many requests share. */
@NullMarked
package io.tillhouse.payments.input;

import org.jspecify.annotations.NullMarked;
