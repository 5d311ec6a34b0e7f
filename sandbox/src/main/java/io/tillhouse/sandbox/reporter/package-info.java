/**
 * Simulates the reporters Axra and Surge. They have no API to simulate, so this package only signs
 * and sends their webhooks.
 */
@NullMarked
package io.tillhouse.sandbox.reporter;

import org.jspecify.annotations.NullMarked;
