/** Routes with which a tenant sets itself up. */
@NullMarked
package io.tillhouse.api.setup;

import org.jspecify.annotations.NullMarked;
