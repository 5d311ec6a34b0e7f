/**
 * Plays Axra and Surge, which have no API to stand in for: it only signs and sends their events.
 */
@NullMarked
package io.tillhouse.sandbox.reporter;

import org.jspecify.annotations.NullMarked;
