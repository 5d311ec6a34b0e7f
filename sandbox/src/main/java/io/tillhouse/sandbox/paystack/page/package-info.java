/** What a browser sees of Paystack: the hosted payment page and the control panels. */
@NullMarked
package io.tillhouse.sandbox.paystack.page;

import org.jspecify.annotations.NullMarked;
