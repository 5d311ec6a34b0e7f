/**
 * Decides which mail buyers and admins get about sales, plans and attention items, and what it
 * says.
 */
@NullMarked
package io.tillhouse.payments.admin.notification;

import org.jspecify.annotations.NullMarked;
