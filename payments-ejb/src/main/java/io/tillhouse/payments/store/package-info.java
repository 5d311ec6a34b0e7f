/** What every table shares: ids, the tenant on each row, locks, lists and transactions. */
@NullMarked
package io.tillhouse.payments.store;

import org.jspecify.annotations.NullMarked;
