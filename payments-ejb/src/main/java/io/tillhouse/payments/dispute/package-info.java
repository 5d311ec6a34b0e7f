/** Chargebacks and inquiries. They are answered in the provider's dashboard, and followed here. */
@NullMarked
package io.tillhouse.payments.dispute;

import org.jspecify.annotations.NullMarked;
