/** Stand-ins for Square and Paystack that run on loopback, as a process or inside a test. */
@NullMarked
package io.tillhouse.sandbox;

import org.jspecify.annotations.NullMarked;
