/** Deletes the logs that have outlived their use. Records of money are never deleted. */
@NullMarked
package io.tillhouse.payments.admin.retention;

import org.jspecify.annotations.NullMarked;
