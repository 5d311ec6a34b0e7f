package io.tillhouse.payments.store;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param warnings what the list did not do as it was asked, such as a filter that it ignored
 */
public record Page<T>(List<T> data, @Nullable String nextCursor, List<String> warnings) {
  public Page(List<T> data, @Nullable String nextCursor) {
    this(data, nextCursor, List.of());
  }

  /**
   * Makes a page from a query for {@code limit + 1} rows. The extra row shows whether another page
   * follows.
   */
  public static <T> Page<T> of(List<T> rows, int limit, Function<T, String> id) {
    return rows.size() <= limit
        ? new Page<>(rows, null)
        : new Page<>(rows.subList(0, limit), id.apply(rows.get(limit - 1)));
  }

  /** Reads a list to its end, one page in memory at a time. Returns how many items it had. */
  public static <T> int each(
      PageRequest first, Function<PageRequest, Page<T>> fetch, Consumer<T> action) {
    int count = 0;
    String cursor = null;
    do {
      Page<T> page = fetch.apply(first.after(cursor));
      page.data().forEach(action);
      count += page.data().size();
      cursor = page.nextCursor();
    } while (cursor != null);
    return count;
  }

  public <V> Page<V> map(Function<T, V> view) {
    return new Page<>(data.stream().map(view).toList(), nextCursor, warnings);
  }

  public Page<T> warning(List<String> more) {
    return new Page<>(data, nextCursor, Stream.concat(warnings.stream(), more.stream()).toList());
  }
}
