/** The console's pages for payments, checkouts, disputes and customers. */
@NullMarked
package io.tillhouse.pages.admin.money;

import org.jspecify.annotations.NullMarked;
