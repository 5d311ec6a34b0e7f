package io.tillhouse.payments.outbound.mail;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a mail says, as plain text in its reader's language. It is fixed when the mail is queued.
 *
 * @param tables each is a group of rows, such as an order's lines or its totals
 * @param notes small print, after everything else
 */
public record MailContent(
    String language,
    String subject,
    List<String> paragraphs,
    List<List<Row>> tables,
    @Nullable Button button,
    List<String> notes) {

  /** A label, and its value at the right. */
  public record Row(String label, String value, boolean strong) {
    public static Row of(String label, String value) {
      return new Row(label, value, false);
    }

    public static Row total(String label, String value) {
      return new Row(label, value, true);
    }
  }

  /**
   * The mail's one link.
   *
   * @param url null if the link is a secret, which is stored apart
   */
  public record Button(String label, @Nullable String url) {}

  MailContent linkedTo(String url) {
    return button == null
        ? this
        : new MailContent(
            language, subject, paragraphs, tables, new Button(button.label(), url), notes);
  }

  @Override
  public String toString() {
    return "MailContent[]";
  }
}
