/** The mail outbox: mail is stored in the transaction that causes it, and then sent over SMTP. */
@NullMarked
package io.tillhouse.payments.outbound.mail;

import org.jspecify.annotations.NullMarked;
