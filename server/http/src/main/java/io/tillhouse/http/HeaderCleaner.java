package io.tillhouse.http;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.DateUtils;
import io.undertow.util.HeaderMap;
import io.undertow.util.HeaderValues;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Removes the headers that RESTEasy, Faces or Undertow would parse on their own, and fail on,
 * unless Tillhouse has a use for them and they are well formed.
 */
final class HeaderCleaner {

  /** Answers are in English and UTF-8, whole and uncompressed, and no page uses Ajax. */
  private static final List<HttpString> UNUSED =
      List.of(
          Headers.ACCEPT_CHARSET,
          Headers.ACCEPT_ENCODING,
          Headers.ACCEPT_LANGUAGE,
          Headers.CONTENT_LANGUAGE,
          Headers.IF_RANGE,
          Headers.RANGE,
          new HttpString("Faces-Request"));

  private static final String TOKEN = "[a-z0-9][a-z0-9.+_-]*";
  private static final Pattern TYPE = Pattern.compile(TOKEN + "/" + TOKEN);
  private static final Pattern RANGE = Pattern.compile("\\*/\\*|" + TOKEN + "/(\\*|" + TOKEN + ")");
  private static final Pattern WEIGHT = Pattern.compile("q=(0(\\.\\d{1,3})?|1(\\.0{1,3})?)");
  private static final Pattern HOST = Pattern.compile("([\\w.-]+|\\[[0-9A-Fa-f:.]+])(:\\d{1,5})?");

  private static final Pattern FORM_WITH_FILE =
      Pattern.compile("multipart/form-data; ?boundary=[\\w'+.-]{1,70}");

  private HeaderCleaner() {}

  /** Every body is read as JSON, whatever a tool such as curl labels it by default. */
  static void cleanForApi(HeaderMap headers) {
    cleanCommon(headers);
    headers.remove(Headers.COOKIE);
    if (headers.contains(Headers.CONTENT_TYPE)) {
      headers.put(Headers.CONTENT_TYPE, "application/json");
    }
    HeaderValues accept = headers.get(Headers.ACCEPT);
    if (accept != null) {
      putOrRemove(headers, Headers.ACCEPT, plainRanges(String.join(",", accept)));
    }
  }

  /** A browser sends a form in its page's charset, which is always UTF-8. */
  static void cleanForPages(HttpServerExchange exchange) {
    HeaderMap headers = exchange.getRequestHeaders();
    cleanCommon(headers);
    headers.remove(Headers.ACCEPT);
    String contentType = headers.getFirst(Headers.CONTENT_TYPE);
    if (contentType != null) {
      String type = partsOf(contentType).get(0);
      putOrRemove(headers, Headers.CONTENT_TYPE, TYPE.matcher(type).matches() ? type : "");
    }
    dropUnreadableCookies(exchange);
  }

  /** Like {@link #cleanForPages}, but keeps the boundary between a form's parts. */
  static void cleanForUpload(HttpServerExchange exchange) {
    String contentType = exchange.getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    boolean isMultipart = isMultipart(exchange);
    cleanForPages(exchange);
    if (isMultipart) {
      exchange.getRequestHeaders().put(Headers.CONTENT_TYPE, contentType);
    }
  }

  static boolean isMultipart(HttpServerExchange exchange) {
    String contentType = exchange.getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    return contentType != null && FORM_WITH_FILE.matcher(contentType).matches();
  }

  static void dropUnreadableCookies(HttpServerExchange exchange) {
    try {
      exchange.requestCookies();
    } catch (IllegalStateException | IllegalArgumentException tooManyOrMalformed) {
      exchange.getRequestHeaders().remove(Headers.COOKIE);
    }
  }

  private static void cleanCommon(HeaderMap headers) {
    UNUSED.forEach(headers::remove);
    String host = headers.getFirst(Headers.HOST);
    if (host != null && !HOST.matcher(host).matches()) {
      headers.remove(Headers.HOST);
    }
    for (HttpString name : List.of(Headers.IF_MODIFIED_SINCE, Headers.IF_UNMODIFIED_SINCE)) {
      String date = headers.getFirst(name);
      if (date != null && DateUtils.parseDate(date) == null) {
        headers.remove(name);
      }
    }
  }

  /**
   * The media ranges with no parameter but their weight, since RESTEasy would answer in any charset
   * that one names. Empty if any is malformed: the rest alone might refuse what the client wants.
   */
  private static String plainRanges(String accept) {
    List<String> ranges = new ArrayList<>();
    for (String range : accept.split(",", -1)) {
      List<String> parts = partsOf(range);
      String weight = parts.stream().filter(part -> part.startsWith("q=")).findFirst().orElse("");
      if (!RANGE.matcher(parts.get(0)).matches()
          || !(weight.isEmpty() || WEIGHT.matcher(weight).matches())) {
        return "";
      }
      ranges.add(weight.isEmpty() ? parts.get(0) : parts.get(0) + ";" + weight);
    }
    return String.join(",", ranges);
  }

  private static List<String> partsOf(String value) {
    return List.of(value.toLowerCase(Locale.ROOT).split(";", -1)).stream()
        .map(String::strip)
        .toList();
  }

  private static void putOrRemove(HeaderMap headers, HttpString name, String value) {
    if (value.isEmpty()) {
      headers.remove(name);
    } else {
      headers.put(name, value);
    }
  }
}
