/**
 * The HTTP API. Its resources translate between HTTP and the services. The business rules live in
 * the EJB modules.
 */
@NullMarked
package io.tillhouse.api;

import org.jspecify.annotations.NullMarked;
