/** What belongs to the whole installation and to no tenant: the settings, the clock and backups. */
@NullMarked
package io.tillhouse.payments.platform.installation;

import org.jspecify.annotations.NullMarked;
