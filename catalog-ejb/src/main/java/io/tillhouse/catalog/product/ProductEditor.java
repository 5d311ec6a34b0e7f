package io.tillhouse.catalog.product;

import io.tillhouse.catalog.tax.TaxRates;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes one part of a product at a time, under the product's lock, so that concurrent editors do
 * not overwrite each other's changes.
 */
@Stateless
public class ProductEditor {
  @Inject Products products;
  @Inject TaxRates taxRates;
  @Inject RequestValidator validator;

  public void create(TenantId tenant, String productId, ProductDetails details) {
    if (!products
        .save(tenant, productId, validator.check(details), field -> true, Precondition.NONE)
        .isNew()) {
      throw Errors.INVALID_STATE.at("id", "id is already that of another product");
    }
  }

  /**
   * Changes the fields that are given.
   *
   * @param mentions tests whether the request has a field, even as null
   */
  public ProductView change(
      TenantId tenant,
      String productId,
      ProductChange change,
      Predicate<String> mentions,
      Precondition expected) {
    Product product = products.lockByAppId(tenant, productId);
    expected.check(product.etag());
    taxRates.requireKnown(tenant, change.taxRateId());
    ProductDetails wanted = validator.check(change.applyTo(product, mentions));
    products.edit(product, locked -> locked.revise(wanted));
    return product.view();
  }

  public void addChapter(TenantId tenant, String productId, Chapter chapter) {
    validator.check(chapter);
    rearrange(
        tenant,
        productId,
        chapters -> {
          if (chapters.stream().anyMatch(other -> other.id().equals(chapter.id()))) {
            throw Errors.INVALID_STATE.at("id", "id is already that of another chapter");
          }
          chapters.add(chapter);
        });
  }

  /** The precondition is on the chapter, so that others may edit the rest of the product. */
  public void reviseChapter(
      TenantId tenant, String productId, Chapter chapter, Precondition expected) {
    validator.check(chapter);
    rearrange(
        tenant,
        productId,
        chapters -> {
          int at = indexOf(chapters, chapter.id());
          expected.check(chapters.get(at).etag());
          chapters.set(at, chapter);
        });
  }

  /**
   * Swaps the chapter with the one above it.
   *
   * @param aboveId the chapter that the editor saw above it, or null to take whichever is there
   */
  public void moveChapterUp(
      TenantId tenant, String productId, String chapterId, @Nullable String aboveId) {
    rearrange(
        tenant,
        productId,
        chapters -> {
          int at = indexOf(chapters, chapterId);
          int above = Math.max(0, at - 1);
          if (aboveId != null && !aboveId.equals(chapters.get(above).id())) {
            throw Errors.VERSION_CONFLICT.because(
                "Someone else has rearranged the chapters, so nothing was moved. This is their order now.");
          }
          Collections.swap(chapters, at, above);
        });
  }

  /** The precondition is on the chapter, so that nobody removes a text that they have not seen. */
  public void removeChapter(
      TenantId tenant, String productId, String chapterId, Precondition expected) {
    rearrange(
        tenant,
        productId,
        chapters -> {
          int at = indexOf(chapters, chapterId);
          expected.check(chapters.get(at).etag());
          chapters.remove(at);
        });
  }

  private void rearrange(TenantId tenant, String productId, Consumer<List<Chapter>> change) {
    Product product = products.lockByAppId(tenant, productId);
    List<Chapter> chapters = new ArrayList<>(product.chapters());
    change.accept(chapters);
    products.edit(product, locked -> locked.replaceChapters(chapters));
  }

  private static int indexOf(List<Chapter> chapters, String id) {
    return IntStream.range(0, chapters.size())
        .filter(at -> chapters.get(at).id().equals(id))
        .findFirst()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such chapter."));
  }
}
