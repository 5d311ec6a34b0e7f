package io.tillhouse.payments.outbound.mail;

import org.jspecify.annotations.Nullable;

/**
 * Who a mail is from, as its reader sees it.
 *
 * @param accentColor as {@code #rrggbb}
 */
record Letterhead(String name, String accentColor, @Nullable String replyTo) {
  static final Letterhead SERVER = new Letterhead("Tillhouse", "#1f5f5b", null);
}
