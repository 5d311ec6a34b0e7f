/** Payment links, and buyers who pay them. */
@NullMarked
package io.tillhouse.sandbox.checkout;

import org.jspecify.annotations.NullMarked;
