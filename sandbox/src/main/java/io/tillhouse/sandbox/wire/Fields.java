package io.tillhouse.sandbox.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the fields of one JSON object in a request. It refuses the values that Square refuses, with
 * an error that names the field.
 */
public final class Fields {
  private static final long LARGEST_AMOUNT = 99_999_999_999L;
  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s.]+(\\.[^@\\s.]+)+");
  private static final Pattern PHONE = Pattern.compile("\\+?[0-9 ()-]{9,}");

  private final ObjectNode node;
  private final String prefix;

  private Fields(ObjectNode node, String prefix) {
    this.node = node;
    this.prefix = prefix;
  }

  public static Fields of(ObjectNode node) {
    return new Fields(node, "");
  }

  /** An empty body counts as an object without fields. */
  public static Fields parse(String body) {
    if (Json.parse(body.isBlank() ? "{}" : body).orElse(null) instanceof ObjectNode object) {
      return of(object);
    }
    throw SquareError.invalid("EXPECTED_JSON_BODY", "Expected a JSON object.");
  }

  public ObjectNode json() {
    return node.deepCopy();
  }

  public boolean has(String name) {
    return node.hasNonNull(name);
  }

  public Optional<String> text(String name) {
    return typed(name, JsonNode::isTextual, "STRING").map(JsonNode::asText);
  }

  public Optional<String> text(String name, int maxLength) {
    Optional<String> text = text(name);
    if (text.isPresent() && text.get().codePoints().count() > maxLength) {
      throw refuse(name, "VALUE_TOO_LONG", "Field must not be longer than " + maxLength + ".");
    }
    return text;
  }

  public String requiredText(String name) {
    return requiredText(name, Integer.MAX_VALUE);
  }

  public String requiredText(String name, int maxLength) {
    return text(name, maxLength).filter(text -> !text.isEmpty()).orElseThrow(() -> missing(name));
  }

  public Optional<String> oneOf(String name, Collection<String> allowed) {
    Optional<String> text = text(name);
    if (text.isPresent() && !allowed.contains(text.get())) {
      throw refuse(name, "INVALID_ENUM_VALUE", "Expected one of " + allowed + ".");
    }
    return text;
  }

  public <E extends Enum<E>> Optional<E> constant(String name, Class<E> type) {
    List<String> names = Stream.of(type.getEnumConstants()).map(Enum::name).toList();
    return oneOf(name, names).map(text -> Enum.valueOf(type, text));
  }

  public Optional<String> email(String name, int maxLength) {
    Optional<String> email = text(name, maxLength);
    if (email.isPresent()
        && (!EMAIL.matcher(email.get()).matches()
            || email.get().toLowerCase(Locale.ROOT).endsWith(".invalid"))) {
      throw refuse(name, "INVALID_EMAIL_ADDRESS", "Invalid email address.");
    }
    return email;
  }

  public Optional<String> phone(String name) {
    Optional<String> phone = text(name, 17);
    if (phone.isPresent() && !PHONE.matcher(phone.get()).matches()) {
      throw refuse(name, "INVALID_PHONE_NUMBER", "Invalid phone number.");
    }
    return phone;
  }

  public Optional<URI> url(String name) {
    return text(name, 2048).map(text -> webAddress(name, text));
  }

  public boolean flag(String name, boolean otherwise) {
    return typed(name, JsonNode::isBoolean, "BOOLEAN").map(JsonNode::asBoolean).orElse(otherwise);
  }

  public Optional<Long> number(String name, long min, long max) {
    Optional<Long> number =
        typed(name, value -> value.isIntegralNumber() && value.canConvertToLong(), "INTEGER")
            .map(JsonNode::asLong);
    if (number.isPresent() && number.get() < min) {
      throw refuse(name, "VALUE_TOO_LOW", "Field must be at least " + min + ".");
    }
    if (number.isPresent() && number.get() > max) {
      throw refuse(name, "VALUE_TOO_HIGH", "Field must be at most " + max + ".");
    }
    return number;
  }

  public Optional<Long> amount(String name) {
    return number(name, 0, LARGEST_AMOUNT);
  }

  public Optional<Duration> duration(String name) {
    try {
      return text(name).map(Duration::parse);
    } catch (DateTimeParseException e) {
      throw refuse(name, "INVALID_VALUE", "Expected a duration such as PT36H.");
    }
  }

  public Optional<Instant> time(String name) {
    try {
      return text(name).map(Instant::parse);
    } catch (DateTimeParseException e) {
      throw refuse(name, "INVALID_TIME", "Expected an RFC 3339 timestamp.");
    }
  }

  /** Money that has to be in the seller's currency. */
  public Optional<Money> money(String name, String currency) {
    return object(name).map(money -> money.asMoney(currency));
  }

  public Money requiredMoney(String name, String currency) {
    return money(name, currency).orElseThrow(() -> missing(name));
  }

  public Optional<Fields> object(String name) {
    return typed(name, JsonNode::isObject, "OBJECT").map(value -> child(name, value));
  }

  public Fields requiredObject(String name) {
    return object(name).orElseThrow(() -> missing(name));
  }

  public List<Fields> objects(String name) {
    List<Fields> objects = new ArrayList<>();
    for (JsonNode value : typed(name, JsonNode::isArray, "ARRAY").orElseGet(node::arrayNode)) {
      objects.add(child(name + "[" + objects.size() + "]", value));
    }
    return objects;
  }

  /** Reads a list of strings, each of which must be an allowed value. */
  public List<String> someOf(String name, Collection<String> allowed) {
    List<String> texts =
        typed(name, JsonNode::isArray, "ARRAY")
            .orElseGet(node::arrayNode)
            .valueStream()
            .map(JsonNode::asText)
            .toList();
    if (!allowed.containsAll(texts)) {
      throw refuse(name, "INVALID_ENUM_VALUE", "Expected some of " + allowed + ".");
    }
    return texts;
  }

  public List<String> names() {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  public SquareError missing(String name) {
    return refuse(name, "MISSING_REQUIRED_PARAMETER", "Field must be set.");
  }

  public SquareError refuse(String name, String code, String detail) {
    return SquareError.invalid(code, detail).at(prefix + name);
  }

  private Money asMoney(String currency) {
    long amount = amount("amount").orElseThrow(() -> missing("amount"));
    if (!requiredText("currency").equals(currency)) {
      throw refuse("currency", "CURRENCY_MISMATCH", "This seller takes only " + currency + ".");
    }
    return new Money(amount, currency);
  }

  private URI webAddress(String name, String text) {
    try {
      URI url = new URI(text);
      // getHost() is null for a name with an underscore, which the DNS allows.
      if (url.getRawAuthority() == null || !text.matches("(?i)https?://.*")) {
        throw refuse(name, "INVALID_VALUE", "Expected an http or https URL.");
      }
      return url;
    } catch (URISyntaxException e) {
      throw refuse(name, "INVALID_VALUE", e.getReason());
    }
  }

  private Fields child(String name, JsonNode value) {
    if (value instanceof ObjectNode object) {
      return new Fields(object, prefix + name + ".");
    }
    throw refuse(name, "EXPECTED_OBJECT", "Expected an object.");
  }

  private Optional<JsonNode> typed(String name, Predicate<JsonNode> isRightType, String type) {
    if (!has(name)) {
      return Optional.empty();
    }
    if (!isRightType.test(node.get(name))) {
      throw refuse(name, "EXPECTED_" + type, "Expected a value of type " + type + ".");
    }
    return Optional.of(node.get(name));
  }
}
