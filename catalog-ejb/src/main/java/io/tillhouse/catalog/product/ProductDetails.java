package io.tillhouse.catalog.product;

import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product as the app submits it. A product with no amount is not for sale. */
public record ProductDetails(
    @NotNull Product.Kind kind,
    @NotBlank @Size(max = 500) String title,
    @Size(max = 10_000) @Nullable String description,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount,
    @NotNull @CurrencyCode String currency,
    @NotNull Boolean published,
    @Size(max = Product.MAX_CHAPTERS) @Nullable List<@NotNull @Valid ChapterDetails> chapters) {
  List<ChapterDetails> givenChapters() {
    return chapters == null ? List.of() : chapters;
  }
}
