/**
 * What all tables share: ids, the tenant on each row, the base of the repositories, paging and
 * transactions.
 */
@NullMarked
package io.tillhouse.payments.store;

import org.jspecify.annotations.NullMarked;
