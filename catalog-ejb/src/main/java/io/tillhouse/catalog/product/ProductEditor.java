package io.tillhouse.catalog.product;

import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Changes one part of a product at a time, under the product's lock, so that concurrent editors do
 * not overwrite each other's changes.
 */
@Stateless
public class ProductEditor {
  @Inject Products products;
  @Inject RequestValidator validator;

  public void create(TenantId tenant, String productId, ProductDetails details) {
    if (!products.save(tenant, productId, validator.check(details)).isNew()) {
      throw Errors.INVALID_STATE.at("id", "id is already that of another product");
    }
  }

  /** Replaces the product's details, but keeps its chapters. */
  public void describe(TenantId tenant, String productId, ProductDetails details) {
    Product product = products.lockByAppId(tenant, productId);
    product.revise(validator.check(details).withChapters(product.chapters()));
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

  public void reviseChapter(TenantId tenant, String productId, Chapter chapter) {
    validator.check(chapter);
    rearrange(
        tenant, productId, chapters -> chapters.set(indexOf(chapters, chapter.id()), chapter));
  }

  public void moveChapterUp(TenantId tenant, String productId, String chapterId) {
    rearrange(
        tenant,
        productId,
        chapters -> {
          int at = indexOf(chapters, chapterId);
          Collections.swap(chapters, at, Math.max(0, at - 1));
        });
  }

  public void removeChapter(TenantId tenant, String productId, String chapterId) {
    rearrange(tenant, productId, chapters -> chapters.remove(indexOf(chapters, chapterId)));
  }

  private void rearrange(TenantId tenant, String productId, Consumer<List<Chapter>> change) {
    Product product = products.lockByAppId(tenant, productId);
    List<Chapter> chapters = new ArrayList<>(product.chapters());
    change.accept(chapters);
    product.revise(validator.check(product.details().withChapters(chapters)));
  }

  private static int indexOf(List<Chapter> chapters, String id) {
    return IntStream.range(0, chapters.size())
        .filter(at -> chapters.get(at).id().equals(id))
        .findFirst()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such chapter."));
  }
}
