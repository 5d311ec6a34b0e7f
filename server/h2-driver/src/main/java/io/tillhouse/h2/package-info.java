/** The server's way into the embedded database. It lives in H2's own server module. */
@NullMarked
package io.tillhouse.h2;

import org.jspecify.annotations.NullMarked;
