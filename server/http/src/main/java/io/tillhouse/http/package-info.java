/**
 * Undertow handlers that keep slow and malformed requests from the request threads. A servlet
 * filter cannot do this: it already runs on such a thread, and the container blocks there to parse
 * a form or to skip a body that nobody read.
 */
@NullMarked
package io.tillhouse.http;

import org.jspecify.annotations.NullMarked;
