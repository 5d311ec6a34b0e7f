/**
 * Money in and out. This module knows nothing of what is sold.
 *
 * <p>Imports run only downwards, in the order that {@code docs/architecture.md} draws. To follow a
 * charge, start at {@code charge.Charges}. To see what a change causes, start in {@code effects}.
 */
@NullMarked
package io.tillhouse.payments;

import org.jspecify.annotations.NullMarked;
