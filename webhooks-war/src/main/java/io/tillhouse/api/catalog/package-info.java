/** Routes for what is sold and who owns it. */
@NullMarked
package io.tillhouse.api.catalog;

import org.jspecify.annotations.NullMarked;
