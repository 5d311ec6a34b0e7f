package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.DecimalMark;
import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.product.ProductBatch;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.payments.input.RequestValidator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Creates and updates products, from a file or from a provider's catalog. */
@ApplicationScoped
class ProductImporter {
  @Inject Products products;
  @Inject RequestValidator validator;

  void apply(Batch batch) {
    Set<String> ids = batch.valuesOf(Column.ID);
    ProductBatch stored =
        new ProductBatch(products, validator, batch.job().tenant(), ids, batch.job().isDryRun());
    DecimalMark mark = batch.job().reading().map(FileReading::decimalMark).orElse(null);
    batch.earlier().load(ids.stream());
    batch.apply(row -> apply(row, batch, stored, mark));
    batch.earlier().keepForLaterBatches();
  }

  private static Outcome apply(
      Row row, Batch batch, ProductBatch stored, @Nullable DecimalMark mark) {
    String id = row.id(Column.ID);
    if (id == null) {
      throw Column.ID.refuse("is required.");
    }
    // The cells are compared as text. What they mean can depend on what the earlier row stored.
    String digest = EarlierRows.digestOf(row.cells());
    if (batch.earlier().isRepeated(id, digest, Column.ID)) {
      return Outcome.UNCHANGED;
    }
    Optional<ProductView> product = stored.find(id);
    ProductRow wanted = ProductRow.read(row, product.map(ProductView::currency).orElse(null), mark);
    Outcome outcome = Outcome.CREATED;
    if (product.isEmpty()) {
      stored.create(id, wanted.asNewProduct(), batch.now());
    } else {
      boolean changed = stored.change(id, wanted.asChangeTo(product.get()), wanted::mentions);
      outcome = changed ? Outcome.UPDATED : Outcome.UNCHANGED;
    }
    batch.earlier().note(id, row, digest);
    return outcome;
  }
}
