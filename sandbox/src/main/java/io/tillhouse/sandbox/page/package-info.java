/** What a browser sees: the hosted checkout, the card form, the control page, the receiver. */
@NullMarked
package io.tillhouse.sandbox.page;

import org.jspecify.annotations.NullMarked;
