package io.tillhouse.catalog.product;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product in the API. It holds no paid content, so an app may pass it to a browser. */
public record ProductView(
    String id,
    Product.Kind kind,
    String title,
    @Nullable String description,
    @Nullable Long amount,
    String currency,
    boolean published,
    List<Heading> chapters,
    Instant createdAt)
    implements ApiObject {
  /** A chapter without its content. */
  public record Heading(String id, String title, boolean free) {}
}
