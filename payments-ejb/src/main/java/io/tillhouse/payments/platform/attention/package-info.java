/**
 * Problems that need a person: money that does not match what was expected, and work that is stuck.
 */
@NullMarked
package io.tillhouse.payments.platform.attention;

import org.jspecify.annotations.NullMarked;
