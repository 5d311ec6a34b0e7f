/** Coupons, and the uses that orders make of them. */
@NullMarked
package io.tillhouse.catalog.coupon;

import org.jspecify.annotations.NullMarked;
