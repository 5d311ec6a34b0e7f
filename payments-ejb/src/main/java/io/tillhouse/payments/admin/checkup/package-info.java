/** Whether each seller's providers are set up so that money can be taken and heard of. */
@NullMarked
package io.tillhouse.payments.admin.checkup;

import org.jspecify.annotations.NullMarked;
