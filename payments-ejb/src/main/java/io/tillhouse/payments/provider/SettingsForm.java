package io.tillhouse.payments.provider;

import io.tillhouse.payments.json.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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
    CHOICE,
    NOTIFICATION_URL
  }

  /**
   * One input.
   *
   * @param name as in the API
   * @param saved the stored value, which stands for as long as the field is left as it was shown
   */
  public record Field(
      String name,
      String label,
      Kind kind,
      List<String> choices,
      String hint,
      Function<Credentials, @Nullable String> saved) {

    public static Field text(
        String name, String label, Function<Credentials, @Nullable String> saved) {
      return new Field(name, label, Kind.TEXT, List.of(), "", saved);
    }

    public static Field secret(
        String name, String label, Function<Credentials, @Nullable String> saved) {
      return new Field(name, label, Kind.SECRET, List.of(), "", saved);
    }

    public static Field choice(
        String name, String label, Class<? extends Enum<?>> type, String hint) {
      List<String> choices = Stream.of(type.getEnumConstants()).map(Json::name).toList();
      return new Field(name, label, Kind.CHOICE, choices, hint, saved -> null);
    }

    public static Field notificationUrl(String hint) {
      return new Field(
          "notification_url",
          "Another notification URL",
          Kind.NOTIFICATION_URL,
          List.of(),
          hint,
          saved -> null);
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
