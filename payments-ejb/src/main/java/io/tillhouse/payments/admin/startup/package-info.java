/** What happens when the application starts, and the timer that runs from then on. */
@NullMarked
package io.tillhouse.payments.admin.startup;

import org.jspecify.annotations.NullMarked;
