/** A seller's account: credentials, locations, clock and switches. */
@NullMarked
package io.tillhouse.sandbox.merchant;

import org.jspecify.annotations.NullMarked;
