package io.tillhouse.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.UndertowOptions;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.CanonicalPathUtils;
import io.undertow.util.URLUtils;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Decodes the path and the query in place of the listener, which would answer a bad escape with a
 * bare 400. In a query, a percent sign that begins no escape stands for itself, as in a browser. A
 * path that cannot be decoded is a fault, because it names what is to be changed.
 */
record UrlDecoder(HttpHandler next) implements HttpHandler {

  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?![0-9A-Fa-f]{2})");
  private static final Pattern UNESCAPED =
      Pattern.compile(BAD_ESCAPE + "|[^\\w%.~!$&'()*+,;=:@/?-]");

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    if (!exchange.getConnection().getUndertowOptions().get(UndertowOptions.DECODE_URL, true)) {
      decodePath(exchange);
      decodeQuery(exchange);
    }
    next.handleRequest(exchange);
  }

  private static void decodePath(HttpServerExchange exchange) {
    String uri = escaped(exchange.getRequestURI());
    if (!uri.contains("%")) {
      return;
    }
    if (BAD_ESCAPE.matcher(exchange.getRequestURI()).find() || !isUtf8(uri)) {
      Exchanges.mark(exchange, RequestFault.BAD_PATH);
      uri = uri.replace("%", "%25");
    }
    exchange.setRequestURI(uri, exchange.isHostIncludedInRequestURI());
    String raw = escaped(exchange.getRelativePath());
    String decoded = decodeKeepingSlashes(raw, UTF_8);
    // The server resolved ".." before this handler ran, so an escaped one must not become one now.
    String path = CanonicalPathUtils.canonicalize(decoded).equals(decoded) ? decoded : raw;
    exchange.setRelativePath(path);
    exchange.setRequestPath(exchange.getResolvedPath() + path);
  }

  private static void decodeQuery(HttpServerExchange exchange) {
    String query = escaped(exchange.getQueryString());
    if (!query.contains("%") && !query.contains("+")) {
      return;
    }
    exchange.setQueryString(query);
    Map<String, Deque<String>> raw = new LinkedHashMap<>(exchange.getQueryParameters());
    exchange.getQueryParameters().clear();
    raw.forEach(
        (name, values) ->
            values.forEach(value -> exchange.addQueryParam(decoded(name), decoded(value))));
  }

  private static String decoded(String parameter) {
    return URLDecoder.decode(escaped(parameter), UTF_8);
  }

  /** The parser gives one character for each byte. */
  private static String escaped(String raw) {
    return UNESCAPED
        .matcher(raw)
        .replaceAll(one -> "%%%02X".formatted((int) one.group().charAt(0)));
  }

  private static boolean isUtf8(String uri) {
    try {
      UTF_8.newDecoder().decode(ISO_8859_1.encode(decodeKeepingSlashes(uri, ISO_8859_1)));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static String decodeKeepingSlashes(String path, Charset charset) {
    return URLUtils.decode(path, charset.name(), false, false, new StringBuilder());
  }
}
