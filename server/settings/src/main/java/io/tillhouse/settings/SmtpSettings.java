package io.tillhouse.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The SMTP server that takes Tillhouse's mail, and the address that the mail comes from. */
public record SmtpSettings(
    Security security, String host, int port, Optional<Login> login, String from) {
  public static final String URL = "TILLHOUSE_SMTP_URL";
  public static final String FROM = "TILLHOUSE_MAIL_FROM";

  private static final int MAX_PORT = 65_535;
  private static final String ADDRESS = "[\\w.+=-]+@[A-Za-z0-9.-]+";

  /** A name beside the address is dropped, because each mail bears its seller's name. */
  private static final Pattern SENDER =
      Pattern.compile("(" + ADDRESS + ")|[^<>\\p{Cntrl}]*<(" + ADDRESS + ")>");

  /** A host's name may have an underscore, as a container's can, which {@link URI} refuses. */
  private static final Pattern SERVER =
      Pattern.compile(
          "(?<scheme>[A-Za-z+]+)://((?<user>[^:/\\s]+):(?<password>[^/\\s]+)@)?"
              + "(?<host>[\\w.-]+|\\[[0-9A-Fa-f:.]+])(:(?<port>\\d{1,5}))?/?");

  /** How the connection is protected. */
  public enum Security {
    NONE("smtp", 25),
    STARTTLS("smtp+starttls", 587),
    TLS("smtps", 465);

    private final String scheme;
    private final int usualPort;

    Security(String scheme, int usualPort) {
      this.scheme = scheme;
      this.usualPort = usualPort;
    }

    private static Optional<Security> of(String scheme) {
      return Stream.of(values()).filter(known -> known.scheme.equals(scheme)).findFirst();
    }
  }

  /** The account at the SMTP server. */
  public record Login(String user, String password) {
    @Override
    public String toString() {
      return "Login[]";
    }
  }

  static Optional<SmtpSettings> read(Values values) {
    Optional<String> from =
        values.parsed(FROM, "an e-mail address, such as shop@example.com", SmtpSettings::sender);
    return values.parsed(
        URL,
        "smtp://, smtp+starttls:// or smtps://, then [user:password@]host[:port], with any / or %"
            + " in the user and the password percent-encoded",
        url -> server(url, from));
  }

  private static Optional<String> sender(String text) {
    Matcher found = SENDER.matcher(text);
    return found.matches()
        ? Optional.ofNullable(found.group(1)).or(() -> Optional.of(found.group(2)))
        : Optional.empty();
  }

  private static Optional<SmtpSettings> server(String url, Optional<String> from) {
    Matcher parts = SERVER.matcher(url);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Security.of(parts.group("scheme").toLowerCase(Locale.ROOT))
        .map(
            security ->
                new SmtpSettings(
                    security,
                    parts.group("host").replaceAll("[\\[\\]]", ""),
                    Optional.ofNullable(parts.group("port"))
                        .map(Integer::parseInt)
                        .orElse(security.usualPort),
                    Optional.ofNullable(parts.group("user"))
                        .map(user -> new Login(decoded(user), decoded(parts.group("password")))),
                    from.orElseThrow(() -> new BadSetting(FROM, "must be set along with " + URL))))
        .filter(smtp -> smtp.port >= 1 && smtp.port <= MAX_PORT);
  }

  /** In this part of a URL, a plus sign is not a space. */
  private static String decoded(String text) {
    return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
  }

  @Override
  public String toString() {
    return security.scheme + "://" + host + ":" + port;
  }
}
