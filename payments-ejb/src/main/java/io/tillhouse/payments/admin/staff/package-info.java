/** The people who use the admin console: their passwords, their sessions, and what they did. */
@NullMarked
package io.tillhouse.payments.admin.staff;

import org.jspecify.annotations.NullMarked;
