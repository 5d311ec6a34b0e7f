/** Square, through its official SDK. No SDK type leaves this package. */
@NullMarked
package io.tillhouse.payments.provider.square;

import org.jspecify.annotations.NullMarked;
