/** What is true of the whole database rather than of a tenant: settings and the clock. */
@NullMarked
package io.tillhouse.payments.platform.installation;

import org.jspecify.annotations.NullMarked;
