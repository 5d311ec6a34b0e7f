/** The sellers who share this server, and the keys with which their apps call it. */
@NullMarked
package io.tillhouse.payments.platform.tenant;

import org.jspecify.annotations.NullMarked;
