/** What was done for a payment, step by step, kept so that staff can read it later. */
@NullMarked
package io.tillhouse.payments.platform.trail;

import org.jspecify.annotations.NullMarked;
