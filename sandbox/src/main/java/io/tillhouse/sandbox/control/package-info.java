/** The API through which a test or a developer plays the buyer, the seller and bad luck. */
@NullMarked
package io.tillhouse.sandbox.control;

import org.jspecify.annotations.NullMarked;
