/** What is sold and who owns it. Money reaches these goods through {@code payments.fulfilment}. */
@NullMarked
package io.tillhouse.catalog;

import org.jspecify.annotations.NullMarked;
