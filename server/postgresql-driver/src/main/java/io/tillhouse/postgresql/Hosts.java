package io.tillhouse.postgresql;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Connects to the primary among a URL's hosts, and asks the host that last answered first.
 * PostgreSQL's driver would go back to the first host every ten seconds. It would wait there while
 * that host is silent, and write there if the old primary woke up.
 */
final class Hosts {
  private static final Pattern HOSTS = Pattern.compile("(jdbc:postgresql://)([^/?]+)(.*)");
  private static final String CONNECT_SECONDS = "5";

  private final Driver postgresql;
  private final List<String> urls;
  private final Properties info = new Properties();
  private final Properties effective;
  private volatile int latest;

  Hosts(Driver postgresql, String url, Properties given) {
    this.postgresql = postgresql;
    urls = oneForEachHost(url);
    info.setProperty("connectTimeout", CONNECT_SECONDS);
    if (urls.size() > 1) {
      info.setProperty("targetServerType", "primary");
    }
    given.stringPropertyNames().forEach(key -> info.setProperty(key, given.getProperty(key)));
    effective = requireNonNull(org.postgresql.Driver.parseURL(url, info));
  }

  /** If no host can be used, the failure is that of the host that was asked first. */
  Connection connect() throws SQLException {
    int first = latest;
    SQLException failure = null;
    for (int i = 0; i < urls.size(); i++) {
      int host = (first + i) % urls.size();
      try {
        Connection connection = connectTo(urls.get(host));
        latest = host;
        return connection;
      } catch (SQLException e) {
        failure = failure == null ? e : failure;
      }
    }
    throw requireNonNull(failure);
  }

  /** How long a statement may go unanswered, as the URL or the datasource says. 0 is for ever. */
  int socketTimeoutMillis() {
    return 1000 * Integer.parseInt(effective.getProperty("socketTimeout", "0").strip());
  }

  @Nullable String applicationName() {
    return effective.getProperty("ApplicationName");
  }

  /** A frozen host still accepts connections, so the sign-in needs a limit of its own. */
  private Connection connectTo(String url) throws SQLException {
    String limit = "socketTimeout=" + effective.getProperty("connectTimeout");
    return requireNonNull(postgresql.connect(url + (url.contains("?") ? "&" : "?") + limit, info));
  }

  private static List<String> oneForEachHost(String url) {
    Matcher parts = HOSTS.matcher(url);
    return parts.matches()
        ? Pattern.compile(",")
            .splitAsStream(parts.group(2))
            .map(host -> parts.group(1) + host + parts.group(3))
            .toList()
        : List.of(url);
  }
}
