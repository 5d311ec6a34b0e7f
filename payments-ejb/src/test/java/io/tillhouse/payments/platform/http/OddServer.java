package io.tillhouse.payments.platform.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tillhouse.payments.platform.http.ScriptedServer.Then;

/** Ways in which real servers answer with a success. */
public enum OddServer {
  KEEPS_THE_CONNECTION("HTTP/1.1 200 OK|Content-Length: {length}||{body}", Then.KEEPS_IT),
  SAYS_IT_HANGS_UP(
      "HTTP/1.1 200 OK|Connection: close|Content-Length: {length}||{body}", Then.HANGS_UP),
  HANGS_UP_SILENTLY("HTTP/1.1 200 OK|Content-Length: {length}||{body}", Then.HANGS_UP),
  BREAKS_ITS_KEEP_ALIVE(
      "HTTP/1.1 200 OK|Connection: keep-alive|Content-Length: {length}||{body}", Then.RESETS),
  CLOSES_WHEN_IDLE("HTTP/1.1 200 OK|Content-Length: {length}||{body}", Then.HANGS_UP_LATE),
  CLOSES_WHEN_IDLE_WITH_408("HTTP/1.1 200 OK|Content-Length: {length}||{body}", Then.SAYS_408),
  HTTP_1_0("HTTP/1.0 200 OK|Content-Length: {length}||{body}", Then.HANGS_UP),
  HTTP_1_0_SLOW_TO_CLOSE("HTTP/1.0 200 OK|Content-Length: {length}||{body}", Then.GOES_DEAF),
  NO_LENGTH("HTTP/1.0 200 OK||{body}", Then.HANGS_UP),
  NO_LENGTH_AND_NO_CLOSE("HTTP/1.1 200 OK||{body}", Then.KEEPS_IT),
  LENGTH_IS_NO_NUMBER("HTTP/1.1 200 OK|Content-Length: some||{body}", Then.HANGS_UP),
  LENGTH_TOO_GREAT("HTTP/1.1 200 OK|Content-Length: 9999||{body}", Then.HANGS_UP),
  LENGTH_TOO_GREAT_AND_NO_CLOSE("HTTP/1.1 200 OK|Content-Length: 9999||{body}", Then.KEEPS_IT),
  SURPLUS_LINES("HTTP/1.1 200 OK|Content-Length: {length}||{body}|more|", Then.KEEPS_IT),
  NEVER_ENDING_BODY("HTTP/1.1 200 OK||{body}", Then.SENDS_FOR_EVER),
  NO_LAST_CHUNK("HTTP/1.1 200 OK|Transfer-Encoding: chunked||{hex}|{body}|", Then.HANGS_UP),
  BAD_SECOND_CHUNK("HTTP/1.1 200 OK|Transfer-Encoding: chunked||{hex}|{body}|zz|", Then.KEEPS_IT),
  FALSE_GZIP(
      "HTTP/1.1 200 OK|Content-Encoding: gzip|Content-Length: {length}||{body}", Then.KEEPS_IT),
  MALFORMED_HEADERS(
      "HTTP/1.1 200|no colon|Bad Name : \u00e9| folded|Content-Type: /|Content-Length: {length}||{body}",
      Then.KEEPS_IT),
  BARE_LINE_FEEDS("HTTP/1.1 200 OK\nContent-Length: {length}\n\n{body}", Then.KEEPS_IT),
  CONTINUE_FIRST(
      "HTTP/1.1 100 Continue||HTTP/1.1 200 OK|Content-Length: {length}||{body}", Then.KEEPS_IT),
  HINTS_FIRST(
      "HTTP/1.1 102 Processing||HTTP/1.1 103 Early Hints|Link: </a>||HTTP/1.1 200 OK|Content-Length: {length}||{body}",
      Then.KEEPS_IT),

  // From here on, the body is lost.
  LENGTH_TOO_SMALL("HTTP/1.1 200 OK|Content-Length: 2||{body}", Then.KEEPS_IT),
  CUT_BODY("HTTP/1.1 200 OK|Content-Length: {length}||{", Then.HANGS_UP),
  NOT_CHUNKED_AFTER_ALL("HTTP/1.1 200 OK|Transfer-Encoding: chunked||{body}", Then.HANGS_UP),
  NO_CONTENT_WITH_A_BODY("HTTP/1.1 204 No Content|Content-Length: {length}||{body}", Then.KEEPS_IT),
  ODD_STATUS_LINE("|HTTP/1.1  200OK|Content-Length: {length}||{body}", Then.KEEPS_IT),
  HANGS_UP_IN_THE_HEADERS("HTTP/1.1 200 OK|Server: x|", Then.HANGS_UP),
  RESETS_AFTER_THE_STATUS("HTTP/1.1 200 OK|", Then.RESETS);

  private final String template;
  private final Then then;

  OddServer(String template, Then then) {
    this.template = template;
    this.then = then;
  }

  public String reply(String body) {
    int length = body.getBytes(ISO_8859_1).length;
    return template
        .replace("{length}", Integer.toString(length))
        .replace("{hex}", Integer.toHexString(length))
        .replace("{body}", body);
  }

  public Then then() {
    return then;
  }

  /** Whether the whole of the body reaches the client. */
  public boolean deliversTheBody() {
    return compareTo(LENGTH_TOO_SMALL) < 0;
  }
}
