/**
 * Who is in the shop: guests, sign-in by e-mail or by an app's link, and the limits on what a
 * stranger may try.
 */
@NullMarked
package io.tillhouse.catalog.shopper;

import org.jspecify.annotations.NullMarked;
