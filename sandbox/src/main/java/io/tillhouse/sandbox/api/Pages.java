package io.tillhouse.sandbox.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.time.Duration;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Splits a list into pages. A cursor is valid for five minutes, and only with the query that
 * produced it.
 */
final class Pages {
  private static final Duration CURSOR_LIFETIME = Duration.ofMinutes(5);

  /**
   * A cursor holds the sort key of the last item rather than an offset, so that writes between two
   * pages cause no item to be skipped.
   */
  record Cursor(int query, String after, boolean emptyPageNext, long issuedAt) {}

  private final Merchant merchant;
  private final Fields query;
  private final int size;

  Pages(Merchant merchant, Fields query, int largest) {
    this.merchant = merchant;
    this.query = query;
    String limit = query.text("limit").orElse("100");
    if (!limit.matches("[1-9]\\d{0,8}")) {
      throw query.refuse("limit", "INVALID_VALUE", "Expected a positive whole number.");
    }
    size = Math.min(Math.min(largest, Integer.parseInt(limit)), merchant.preferences().pageSize());
  }

  ObjectNode of(
      String name,
      Stream<ObjectNode> objects,
      Function<ObjectNode, String> position,
      boolean descending) {
    Optional<Cursor> cursor = query.text("cursor").map(this::decode);
    if (cursor.filter(Cursor::emptyPageNext).isPresent()) {
      return Json.object("cursor", encode(cursor.get().after(), false));
    }
    Comparator<String> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
    List<ObjectNode> rest =
        objects
            .filter(
                each ->
                    cursor.isEmpty()
                        || order.compare(position.apply(each), cursor.get().after()) > 0)
            .sorted(Comparator.comparing(position, order))
            .toList();
    // Square leaves an empty list out of the reply.
    ObjectNode page =
        rest.isEmpty() ? Json.object() : Json.object(name, rest.stream().limit(size).toList());
    if (rest.size() > size) {
      page.put(
          "cursor",
          encode(position.apply(rest.get(size - 1)), merchant.preferences().emptyPages()));
    }
    return page;
  }

  private String encode(String after, boolean emptyPageNext) {
    Cursor cursor = new Cursor(fingerprint(), after, emptyPageNext, merchant.clock().millis());
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Json.tree(cursor).toString().getBytes(UTF_8));
  }

  private Cursor decode(String text) {
    try {
      return Json.parse(new String(Base64.getUrlDecoder().decode(text), UTF_8))
          .map(json -> Json.convert(json, Cursor.class))
          .filter(cursor -> cursor.query() == fingerprint())
          .filter(cursor -> !merchant.clock().hasPassed(cursor.issuedAt(), CURSOR_LIFETIME))
          .orElseThrow(this::invalidCursor);
    } catch (IllegalArgumentException e) {
      throw invalidCursor();
    }
  }

  private int fingerprint() {
    return query.json().remove(List.of("cursor", "limit")).hashCode();
  }

  private SquareError invalidCursor() {
    return query.refuse("cursor", "INVALID_CURSOR", "The cursor is expired or for another query.");
  }
}
