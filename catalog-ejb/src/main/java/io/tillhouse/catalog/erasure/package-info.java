/** The catalog's part in erasing a customer. */
@NullMarked
package io.tillhouse.catalog.erasure;

import org.jspecify.annotations.NullMarked;
