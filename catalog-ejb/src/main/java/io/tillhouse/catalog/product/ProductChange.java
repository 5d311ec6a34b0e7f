package io.tillhouse.catalog.product;

import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a product to change. Null clears the description, the amount, the tax rate, the
 * stock or the image.
 *
 * @param chapters all the chapters that the product is to have, in their order
 */
public record ProductChange(
    Product.@Nullable Kind kind,
    @Size(max = 500) @Nullable String title,
    @Size(max = 10_000) @Nullable String description,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount,
    @CurrencyCode @Nullable String currency,
    @Nullable Boolean published,
    @Size(max = Product.MAX_CHAPTERS) @Nullable List<@NotNull @Valid ChapterChange> chapters,
    @Size(max = 100) @Nullable String taxRateId,
    @Min(0) @Nullable Integer stock,
    @Size(max = 100) @Nullable String imageFileId) {

  /**
   * The product's details with this change made.
   *
   * @param mentions tests whether the request has a field, even as null. It takes a name such as
   *     {@code amount} or {@code chapters/0/body}.
   */
  ProductDetails applyTo(Product product, Predicate<String> mentions) {
    ProductDetails stored = product.details();
    List<ChapterDetails> wanted = chapters == null ? null : over(chapters, product, mentions);
    return new ProductDetails(
            orKept("kind", kind, stored.kind(), mentions),
            orKept("title", title, stored.title(), mentions),
            mentions.test("description") ? description : stored.description(),
            mentions.test("amount") ? amount : stored.amount(),
            orKept("currency", currency, stored.currency(), mentions),
            orKept("published", published, stored.published(), mentions),
            orKept("chapters", wanted, stored.givenChapters(), mentions),
            taxRateId,
            stock,
            imageFileId)
        .keepingNewerFieldsOf(product, mentions);
  }

  private static List<ChapterDetails> over(
      List<ChapterChange> changes, Product product, Predicate<String> mentions) {
    var stored = product.chaptersById();
    List<ChapterDetails> wanted = new ArrayList<>();
    for (ChapterChange change : changes) {
      int at = wanted.size();
      wanted.add(
          change.over(
              "chapters[" + at + "]",
              stored.get(change.id()),
              name -> mentions.test("chapters/" + at + "/" + name)));
    }
    return wanted;
  }

  private static <T> T orKept(
      String field, @Nullable T given, T stored, Predicate<String> mentions) {
    if (given == null && mentions.test(field)) {
      throw Errors.INVALID_FIELD.at(field, field + " cannot be null. Leave it out to keep it.");
    }
    return given == null ? stored : given;
  }
}
