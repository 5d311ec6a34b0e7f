/** Runs the providers' checks on a tenant's test accounts, and keeps the report. */
@NullMarked
package io.tillhouse.payments.admin.selftest;

import org.jspecify.annotations.NullMarked;
