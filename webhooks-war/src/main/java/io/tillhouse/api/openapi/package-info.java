/** Completes the OpenAPI document, which the build generates from the resources. */
@NullMarked
package io.tillhouse.api.openapi;

import org.jspecify.annotations.NullMarked;
