/** Checks that each tenant is set up to take money and to receive its providers' webhooks. */
@NullMarked
package io.tillhouse.payments.admin.checkup;

import org.jspecify.annotations.NullMarked;
