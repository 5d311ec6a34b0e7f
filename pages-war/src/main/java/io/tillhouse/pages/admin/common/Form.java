package io.tillhouse.pages.admin.common;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.TypedAmounts;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Problem;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values typed into a page's fields, and the error if the form was refused. Fields have the
 * same names as in the API.
 */
@Named("consoleForm")
@RequestScoped
public class Form {
  private final Map<String, Field> fields = new HashMap<>();
  private @Nullable Problem problem;

  /** One input. It keeps what was typed, so that a refused form comes back as it was sent. */
  public static final class Field {
    private String text;
    private boolean typed;

    private Field(String text) {
      this.text = text;
    }

    public String getText() {
      return text;
    }

    public void setText(@Nullable String value) {
      text = requireNonNullElse(value, "").replace("\r\n", "\n");
      typed = true;
    }

    /**
     * The text for a text area. A browser drops a text area's first line break, so an extra one is
     * put in front.
     */
    public String getLines() {
      return "\n" + text;
    }

    public void setLines(@Nullable String value) {
      setText(value);
    }

    public boolean isChecked() {
      return Boolean.parseBoolean(text);
    }

    public void setChecked(boolean value) {
      setText(String.valueOf(value));
    }
  }

  public Field field(String name, @Nullable Object initial) {
    return fields.computeIfAbsent(name, unseen -> new Field(Objects.toString(initial, "")));
  }

  /** The text without trimming, as passwords and long texts need. */
  public String exact(String name) {
    return field(name, null).text;
  }

  /**
   * The text without leading or trailing whitespace, including the no-break spaces that come with
   * pasted text.
   */
  public String text(String name) {
    return exact(name)
        .replaceAll("^[\\s\\h\\u200B\\uFEFF]+", "")
        .replaceAll("(?<![\\s\\h\\u200B\\uFEFF])[\\s\\h\\u200B\\uFEFF]+$", "");
  }

  public @Nullable String optional(String name) {
    return text(name).isEmpty() ? null : text(name);
  }

  /** The entries of a list, separated by commas or lines. */
  public List<String> list(String name) {
    return Stream.of(text(name).split("[,\\n]"))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  public boolean checked(String name) {
    return field(name, null).isChecked();
  }

  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return requireNonNull(Fields.choice(name, text(name), type));
  }

  public String currency(String name) {
    if (!CurrencyCode.Check.isMoney(text(name))) {
      throw Errors.INVALID_FIELD.at(name, name + " must be a three-letter code, such as USD");
    }
    return text(name).toUpperCase(Locale.ROOT);
  }

  /** The amount in minor units, or null if the field is empty. */
  public @Nullable Long amount(String name, String currency) {
    return text(name).isEmpty() ? null : TypedAmounts.read(name, text(name), currency).amount();
  }

  public void refuse(Problem refusal) {
    problem = refusal;
  }

  /** The error message for one field, with the field's label in place of its name. */
  public @Nullable String errorAt(String name, String label) {
    if (problem == null || !name.equals(faultyField())) {
      return null;
    }
    String detail = problem.detail();
    return sentence(
        detail.startsWith(name) ? label + detail.substring(detail.indexOf(' ')) : detail);
  }

  /** The error message, if it does not belong to any field of the submitted form. */
  public @Nullable String getError() {
    Field faulty = fields.get(faultyField());
    return problem == null || (faulty != null && faulty.typed) ? null : sentence(problem.detail());
  }

  /**
   * An idempotency key that is new each time a page is rendered. It distinguishes one form
   * submitted twice from a form filled in twice.
   */
  public String getKey() {
    return UUID.randomUUID().toString();
  }

  private String faultyField() {
    return problem == null || problem.field() == null
        ? ""
        : problem.field().replaceFirst("\\[.*", "");
  }

  private static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }
}
