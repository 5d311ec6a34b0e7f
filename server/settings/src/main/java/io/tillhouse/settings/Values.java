package io.tillhouse.settings;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.net.URI;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * Typed access to settings by name. A blank value counts as unset. An error never repeats the value
 * or keeps the parser's exception, because a secret may have been pasted on the wrong line.
 */
public final class Values {
  private static final int AES_KEY_BYTES = 32;
  private static final int MAX_PORT = 65_535;
  private static final Duration SHORTEST = Duration.ofMillis(1);
  private static final Duration LONGEST = Duration.ofDays(365);

  private final Function<String, Optional<String>> source;

  public Values(Function<String, Optional<String>> source) {
    this.source = source;
  }

  public Optional<String> text(String name) {
    return source.apply(name).map(String::strip).filter(value -> !value.isEmpty());
  }

  public Optional<Integer> port(String name) {
    return number(name, 1, MAX_PORT);
  }

  public Optional<Integer> number(String name, int min, int max) {
    return parsed(
        name,
        "a whole number from " + min + " to " + max,
        value -> Optional.of(Integer.parseInt(value)).filter(n -> n >= min && n <= max));
  }

  Optional<String> oneOf(String name, String... choices) {
    return parsed(
        name,
        String.join(" or ", choices),
        value -> Optional.of(value.toLowerCase(Locale.ROOT)).filter(List.of(choices)::contains));
  }

  Optional<Boolean> flag(String name) {
    return oneOf(name, "true", "false").map(Boolean::parseBoolean);
  }

  Optional<Duration> duration(String name) {
    return parsed(
        name,
        "an ISO 8601 duration above zero and at most a year, such as PT30S",
        value ->
            Optional.of(Duration.parse(value))
                .filter(d -> d.compareTo(SHORTEST) >= 0 && d.compareTo(LONGEST) <= 0));
  }

  /** Reads a URL that paths will be appended to, and removes any trailing slash. */
  public Optional<URI> baseUrl(String name) {
    return parsed(
        name,
        "an http or https URL with no query, such as https://pay.example.com",
        value -> Optional.of(URI.create(value.replaceAll("/+$", ""))).filter(Values::isBaseUrl));
  }

  public Optional<SecretKey> aesKey(String name) {
    return parsed(
        name,
        "the Base64 of 32 bytes, such as the output of `openssl rand -base64 32`",
        value ->
            Optional.of(Base64.getDecoder().decode(value))
                .filter(bytes -> bytes.length == AES_KEY_BYTES)
                .map(bytes -> new SecretKeySpec(bytes, "AES")));
  }

  Optional<String> bearerKey(String name) {
    return parsed(
        name,
        "at least 32 ASCII characters with no spaces",
        value -> Optional.of(value).filter(key -> key.matches("\\p{Graph}{32,}")));
  }

  List<String> list(String name) {
    return text(name).stream()
        .flatMap(list -> Arrays.stream(list.split("[,\\s]+")))
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  List<IPAddress> addressRanges(String name) {
    return list(name).stream().map(range -> addressRange(name, range)).toList();
  }

  private static IPAddress addressRange(String name, String range) {
    var parsed = new IPAddressString(range);
    // The parser also takes the old shorthand, in which "10" means 0.0.0.10.
    boolean spelledOut = range.contains(":") || range.matches("(\\d+\\.){3}\\d+(/\\d+)?");
    if (!spelledOut || parsed.getAddress() == null) {
      throw new BadSetting(name, "must list CIDR ranges, such as 10.0.0.0/8,fd00::/8");
    }
    return parsed.getAddress().toPrefixBlock();
  }

  private static boolean isBaseUrl(URI url) {
    return ("http".equals(url.getScheme()) || "https".equals(url.getScheme()))
        && url.getHost() != null
        && url.getPort() <= MAX_PORT
        && url.getUserInfo() == null
        && url.getQuery() == null
        && url.getFragment() == null;
  }

  <T> Optional<T> parsed(String name, String expected, Function<String, Optional<T>> parser) {
    var refusal = "must be " + expected;
    try {
      return text(name)
          .map(value -> parser.apply(value).orElseThrow(() -> new BadSetting(name, refusal)));
    } catch (IllegalArgumentException | DateTimeParseException unreadable) {
      throw new BadSetting(name, refusal);
    }
  }
}
