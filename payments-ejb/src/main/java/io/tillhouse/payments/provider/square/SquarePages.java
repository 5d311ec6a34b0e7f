package io.tillhouse.payments.provider.square;

import com.squareup.square.core.SyncPage;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks Square's lists by their cursors. The SDK's own paging stops at an empty page. */
final class SquarePages {
  private SquarePages() {}

  /**
   * @param list makes the call for a cursor, or for the first page
   * @param cursorOf reads the next cursor from the list's own type of response
   */
  static <T, R> void walk(
      String operation,
      Function<Optional<String>, SyncPage<T>> list,
      Function<R, Optional<String>> cursorOf,
      Consumer<T> each) {
    Optional<String> next = Optional.empty();
    do {
      Optional<String> cursor = next;
      SyncPage<T> page = SquareErrors.call(operation, () -> list.apply(cursor));
      page.getItems().forEach(each);
      next = page.<R>getResponse().flatMap(cursorOf).filter(text -> !text.isEmpty());
    } while (next.isPresent());
  }
}
