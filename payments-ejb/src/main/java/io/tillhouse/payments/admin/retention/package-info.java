/** Deletes log rows that are no longer needed. Financial records are never deleted. */
@NullMarked
package io.tillhouse.payments.admin.retention;

import org.jspecify.annotations.NullMarked;
