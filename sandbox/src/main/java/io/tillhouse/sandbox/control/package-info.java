/**
 * The control API, through which a test or a developer acts as the buyer or the seller, and injects
 * faults.
 */
@NullMarked
package io.tillhouse.sandbox.control;

import org.jspecify.annotations.NullMarked;
