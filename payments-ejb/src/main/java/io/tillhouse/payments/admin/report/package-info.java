/**
 * Read-only views for staff: search, summaries of customers and payments, and a payment's timeline.
 */
@NullMarked
package io.tillhouse.payments.admin.report;

import org.jspecify.annotations.NullMarked;
