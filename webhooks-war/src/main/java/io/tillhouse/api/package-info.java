/** The HTTP API. Its resources translate; the rules live in the EJB modules. */
@NullMarked
package io.tillhouse.api;

import org.jspecify.annotations.NullMarked;
