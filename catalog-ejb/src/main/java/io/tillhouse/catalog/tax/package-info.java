/** The tax rates that a tenant names. Tillhouse applies them, and does not decide which is owed. */
@NullMarked
package io.tillhouse.catalog.tax;

import org.jspecify.annotations.NullMarked;
