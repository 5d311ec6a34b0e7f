package io.tillhouse.payments.provider;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A provider's form in the console.
 *
 * @param hint where the seller finds what it asks for
 * @param reader makes the provider's settings from what was typed
 */
public record SettingsForm(
    String hint, List<Field> fields, Function<Answers, ProviderSettings> reader) {

  /** How a field is drawn. */
  public enum Kind {
    TEXT,
    /** Goes in, and is never shown again. */
    SECRET,
    NOTIFICATION_URL
  }

  /**
   * One input.
   *
   * @param name as in the API
   * @param saved the stored value, which stands for as long as the field is left as it was shown
   */
  public record Field(
      String name, String label, Kind kind, String hint, Function<Credentials, @Nullable String> saved) {

    public static Field text(String name, String label, Function<Credentials, @Nullable String> saved) {
      return new Field(name, label, Kind.TEXT, "", saved);
    }

    public static Field secret(String name, String label, Function<Credentials, @Nullable String> saved) {
      return new Field(name, label, Kind.SECRET, "", saved);
    }

    public static Field notificationUrl(String hint) {
      return new Field(
          "notification_url", "Another notification URL", Kind.NOTIFICATION_URL, hint, saved -> null);
    }
  }

  /** A form as it was filled in, secrets included. */
  public record Answers(Map<String, String> byName, boolean enabled) {
    public String text(String name) {
      return byName.getOrDefault(name, "");
    }

    public @Nullable String optional(String name) {
      return text(name).isEmpty() ? null : text(name);
    }

    @Override
    public String toString() {
      return "Answers" + byName.keySet();
    }
  }
}
