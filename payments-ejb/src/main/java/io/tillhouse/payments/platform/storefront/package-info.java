/** How a tenant appears to buyers, on its pages and in its mail, and where its public store is. */
@NullMarked
package io.tillhouse.payments.platform.storefront;

import org.jspecify.annotations.NullMarked;
