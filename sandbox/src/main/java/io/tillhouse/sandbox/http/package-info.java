/** A small routing layer over the JDK's HTTP server. */
@NullMarked
package io.tillhouse.sandbox.http;

import org.jspecify.annotations.NullMarked;
