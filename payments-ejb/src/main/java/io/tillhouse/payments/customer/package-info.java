/** The app's users, and the replaceable links from them to a provider's customer profiles. */
@NullMarked
package io.tillhouse.payments.customer;

import org.jspecify.annotations.NullMarked;
