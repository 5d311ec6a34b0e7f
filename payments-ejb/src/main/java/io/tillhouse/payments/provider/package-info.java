/** What Tillhouse needs from a payment provider, in words that belong to none of them. */
@NullMarked
package io.tillhouse.payments.provider;

import org.jspecify.annotations.NullMarked;
