/** A tenant's settings, which are spread over this module and the payments module. */
@NullMarked
package io.tillhouse.catalog.settings;

import org.jspecify.annotations.NullMarked;
