/** Square's HTTP API, and the faults and the call log that every provider's API shares. */
@NullMarked
package io.tillhouse.sandbox.api;

import org.jspecify.annotations.NullMarked;
