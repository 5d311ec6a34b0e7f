package io.tillhouse.catalog.product;

import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A product as the app submits it. A product with no amount is not for sale.
 *
 * @param stock how many units can be sold in all, or null for no limit
 */
public record ProductDetails(
    @NotNull Product.Kind kind,
    @NotBlank @Size(max = 500) String title,
    @Size(max = 10_000) @Nullable String description,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount,
    @NotNull @CurrencyCode String currency,
    @NotNull Boolean published,
    @Size(max = Product.MAX_CHAPTERS) @Nullable List<@NotNull @Valid ChapterDetails> chapters,
    @Size(max = 100) @Nullable String taxRateId,
    @Min(0) @Nullable Integer stock,
    @Size(max = 100) @Nullable String imageFileId) {
  List<ChapterDetails> givenChapters() {
    return chapters == null ? List.of() : chapters;
  }

  /** An app that was written before products had these fields must not erase them. */
  ProductDetails keepingNewerFieldsOf(Product product, Predicate<String> mentions) {
    ProductDetails stored = product.details();
    Map<String, Chapter> storedChapters = product.chaptersById();
    List<ChapterDetails> wanted = new ArrayList<>();
    for (ChapterDetails given : givenChapters()) {
      String path = "chapters/" + wanted.size() + "/";
      wanted.add(
          given.keepingNewerFieldsOf(
              storedChapters.get(given.id()), name -> mentions.test(path + name)));
    }
    return new ProductDetails(
        kind,
        title,
        description,
        amount,
        currency,
        published,
        wanted,
        mentions.test("tax_rate_id") ? taxRateId : stored.taxRateId,
        mentions.test("stock") ? stock : stored.stock,
        mentions.test("image_file_id") ? imageFileId : stored.imageFileId);
  }
}
