/** Encryption under the master key, and the hashes and signatures built on the JDK's. */
@NullMarked
package io.tillhouse.payments.platform.secret;

import org.jspecify.annotations.NullMarked;
