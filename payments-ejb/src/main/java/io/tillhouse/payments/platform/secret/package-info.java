/** Encrypts secrets under the master key, makes random ones, and compares them safely. */
@NullMarked
package io.tillhouse.payments.platform.secret;

import org.jspecify.annotations.NullMarked;
