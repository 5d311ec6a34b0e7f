/** Work that must get done whatever crashes: rows that fall due, leases on them, and back-off. */
@NullMarked
package io.tillhouse.payments.platform.job;

import org.jspecify.annotations.NullMarked;
