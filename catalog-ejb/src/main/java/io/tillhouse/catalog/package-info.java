/** What is sold and who owns it. Payments grant these goods through {@code payments.fulfilment}. */
@NullMarked
package io.tillhouse.catalog;

import org.jspecify.annotations.NullMarked;
