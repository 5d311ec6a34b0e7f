/**
 * Simulators of Square and Paystack. They listen on the loopback address, and run as a process or
 * inside a test.
 */
@NullMarked
package io.tillhouse.sandbox;

import org.jspecify.annotations.NullMarked;
