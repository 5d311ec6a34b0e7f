/** A stand-in for Square that runs on loopback, as a process or inside a test. */
@NullMarked
package io.tillhouse.sandbox;

import org.jspecify.annotations.NullMarked;
