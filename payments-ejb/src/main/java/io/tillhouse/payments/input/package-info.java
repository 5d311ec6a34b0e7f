/** Validates requests, and holds the constraints that many of them share. */
@NullMarked
package io.tillhouse.payments.input;

import org.jspecify.annotations.NullMarked;
