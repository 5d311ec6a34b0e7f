/** A mailbox that takes mail over SMTP and delivers none, with its pages and its control API. */
@NullMarked
package io.tillhouse.sandbox.mail;

import org.jspecify.annotations.NullMarked;
