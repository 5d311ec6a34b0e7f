/** Erases a customer: removes what identifies them, and keeps every amount. */
@NullMarked
package io.tillhouse.payments.admin.erasure;

import org.jspecify.annotations.NullMarked;
