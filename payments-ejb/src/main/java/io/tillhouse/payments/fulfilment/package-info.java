/** The seam between money and goods. The modules above implement it for what they sell. */
@NullMarked
package io.tillhouse.payments.fulfilment;

import org.jspecify.annotations.NullMarked;
