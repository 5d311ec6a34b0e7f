/** The hosted shop: courses, the buy button, the wait for a payment, and chapters. */
@NullMarked
package io.tillhouse.pages.shop;

import org.jspecify.annotations.NullMarked;
