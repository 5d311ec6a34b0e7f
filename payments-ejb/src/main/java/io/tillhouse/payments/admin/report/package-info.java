/**
 * Read-only views across the module, for staff: search, customers' summaries, and a payment's
 * story.
 */
@NullMarked
package io.tillhouse.payments.admin.report;

import org.jspecify.annotations.NullMarked;
