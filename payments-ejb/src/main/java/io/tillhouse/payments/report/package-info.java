/**
 * Read-only views across the module, for staff: search, customers' summaries, and a payment's
 * story.
 */
@NullMarked
package io.tillhouse.payments.report;

import org.jspecify.annotations.NullMarked;
