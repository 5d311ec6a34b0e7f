package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.product.ProductBatch;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.problem.Refusal;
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
    FileReading reading = batch.job().reading().orElse(null);
    batch.earlier().load(ids.stream());
    batch.apply(row -> apply(row, batch, stored, reading));
    batch.earlier().keepForLaterBatches();
  }

  private static Outcome apply(
      Row row, Batch batch, ProductBatch stored, @Nullable FileReading reading) {
    String id = row.id(Column.ID);
    if (id == null) {
      throw Column.ID.refuse("is required.");
    }
    // The cells are compared as text. What they mean can depend on what the earlier row stored.
    String digest = EarlierRows.digestOf(row.cells());
    if (batch.earlier().isRepeated(id, digest, Column.ID)) {
      return Outcome.UNCHANGED;
    }
    try {
      Outcome outcome = store(id, row, batch, stored, reading);
      batch.earlier().note(id, row, digest);
      return outcome;
    } catch (Refusal refusal) {
      // If a later row made the product, a second run would take this row as a change to it.
      batch.earlier().note(id, row, "");
      throw refusal;
    }
  }

  private static Outcome store(
      String id, Row row, Batch batch, ProductBatch stored, @Nullable FileReading reading) {
    Optional<ProductView> product = stored.find(id);
    ProductRow wanted =
        ProductRow.read(row, product.map(ProductView::currency).orElse(null), reading);
    if (product.isEmpty()) {
      stored.create(id, wanted.asNewProduct(), batch.now());
      return Outcome.CREATED;
    }
    return stored.change(id, wanted.asChangeTo(product.get()), wanted::mentions)
        ? Outcome.UPDATED
        : Outcome.UNCHANGED;
  }
}
