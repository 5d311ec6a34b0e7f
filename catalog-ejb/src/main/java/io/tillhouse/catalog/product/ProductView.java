package io.tillhouse.catalog.product;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Editable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product in the API. Unless its chapters were asked for whole, it holds no paid content, so an
 * app may pass it to a browser.
 *
 * @param stock how many units can be sold in all, or null for no limit
 * @param stockLeft the stock, less the units that are sold or that a sale under way holds
 * @param publicUrl its page, if it is published and the store is public
 */
public record ProductView(
    String id,
    Product.Kind kind,
    String title,
    @Nullable String description,
    @Nullable Long amount,
    String currency,
    boolean published,
    List<ChapterView> chapters,
    Instant createdAt,
    @Nullable String taxRateId,
    @Nullable Integer stock,
    @Nullable Long stockLeft,
    @Nullable String imageFileId,
    @Nullable String publicUrl,
    @JsonIgnore String etag)
    implements ApiObject, Editable {
  ProductView at(String url) {
    return new ProductView(
        id,
        kind,
        title,
        description,
        amount,
        currency,
        published,
        chapters,
        createdAt,
        taxRateId,
        stock,
        stockLeft,
        imageFileId,
        url,
        etag);
  }
}
