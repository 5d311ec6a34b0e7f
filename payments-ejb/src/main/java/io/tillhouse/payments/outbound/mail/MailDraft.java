package io.tillhouse.payments.outbound.mail;

import io.tillhouse.payments.platform.language.Language;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import org.jspecify.annotations.Nullable;

/** Puts a {@link MailContent} together from the mail bundle of one language. */
public final class MailDraft {
  private static final Logger LOG = System.getLogger(MailDraft.class.getName());

  private final Language language;
  private final List<String> paragraphs = new ArrayList<>();
  private final List<List<MailContent.Row>> tables = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private MailContent.@Nullable Button button;

  public MailDraft(Language language) {
    this.language = language;
  }

  public static boolean knows(String key) {
    return Language.ENGLISH.has(Language.Bundle.MAIL, key);
  }

  /** Falls back on English, because a gap in a translation must not undo the sale's transaction. */
  public String text(String key, Object... arguments) {
    try {
      return language.text(Language.Bundle.MAIL, key, arguments);
    } catch (MissingResourceException | IndexOutOfBoundsException e) {
      LOG.log(Level.WARNING, "The mail bundle {0} has no usable {1}", language.code(), key);
      return Language.ENGLISH.text(Language.Bundle.MAIL, key, arguments);
    }
  }

  public MailDraft say(String key, Object... arguments) {
    paragraphs.add(text(key, arguments));
    return this;
  }

  public MailDraft table(List<MailContent.Row> rows) {
    if (!rows.isEmpty()) {
      tables.add(List.copyOf(rows));
    }
    return this;
  }

  public MailDraft button(String key, String url) {
    button = new MailContent.Button(text(key), url);
    return this;
  }

  /** A button for the link that {@link MailOutbox#queueWithLink} is given. */
  public MailDraft secretButton(String key) {
    button = new MailContent.Button(text(key), null);
    return this;
  }

  public MailDraft note(String text) {
    notes.add(text);
    return this;
  }

  public MailContent withSubject(String key, Object... arguments) {
    return new MailContent(
        language.code(),
        text(key, arguments),
        List.copyOf(paragraphs),
        List.copyOf(tables),
        button,
        List.copyOf(notes));
  }
}
