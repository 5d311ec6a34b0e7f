/** Erases a customer: takes out what tells who they were, and keeps every amount. */
@NullMarked
package io.tillhouse.payments.admin.erasure;

import org.jspecify.annotations.NullMarked;
