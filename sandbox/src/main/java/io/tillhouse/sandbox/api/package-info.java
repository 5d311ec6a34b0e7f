/** Square's HTTP API, with the faults that can be put in its way and a log of its calls. */
@NullMarked
package io.tillhouse.sandbox.api;

import org.jspecify.annotations.NullMarked;
