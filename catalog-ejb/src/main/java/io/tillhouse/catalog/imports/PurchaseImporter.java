package io.tillhouse.catalog.imports;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.DateOrder;
import io.tillhouse.catalog.imports.file.Dates;
import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.purchase.Purchase;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives customers what they bought elsewhere. No payment, order or ledger entry is made. */
@ApplicationScoped
class PurchaseImporter {
  /** A file's time zone may be ahead of the tenant's. */
  private static final Duration LEEWAY = Duration.ofDays(1);

  @Inject Customers customers;
  @Inject Suppressions suppressions;
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject Events events;
  @Inject RequestValidator validator;

  /**
   * The customer of a row.
   *
   * @param id null in a dry run, for a customer whom an earlier row would have made
   * @param digest stands for the customer among the earlier rows
   */
  private record Owner(@Nullable String id, String digest) {
    static Owner withId(String id) {
      return new Owner(id, EarlierRows.digestOf(id));
    }

    String keyWith(@Nullable String productId) {
      return "purchase " + digest + " " + productId;
    }
  }

  private record Stored(
      KnownCustomers customers, Set<String> productIds, Set<Purchases.CustomerProduct> purchases) {}

  void apply(Batch batch) {
    TenantId tenant = batch.job().tenant();
    Set<String> productIds =
        products.byAppIds(tenant, batch.valuesOf(Column.PRODUCT_ID)).stream()
            .map(Product::productId)
            .collect(Collectors.toSet());
    KnownCustomers known = new KnownCustomers(batch, Column.CUSTOMER_ID, customers, suppressions);
    Stored stored = new Stored(known, productIds, purchases.pairsOf(tenant, known.ids()));
    // A real run finds all that its earlier batches did among the stored customers and purchases.
    if (batch.job().isDryRun()) {
      batch.earlier().load(known.keys());
      batch.earlier().load(purchaseKeys(batch, known));
    }
    List<Purchase> made = new ArrayList<>();
    batch.apply(row -> apply(row, batch, stored, made::add));
    if (batch.job().isDryRun()) {
      batch.earlier().keepForLaterBatches();
    }
    made.forEach(purchases::append);
    if (batch.job().sendsEvents()) {
      made.forEach(purchase -> events.publish(tenant, EventType.PURCHASE_GRANTED, purchase.view()));
    }
  }

  private Outcome apply(Row row, Batch batch, Stored stored, Consumer<Purchase> made) {
    String productId = row.id(Column.PRODUCT_ID);
    if (productId == null) {
      throw Column.PRODUCT_ID.refuse("is required.");
    }
    if (!stored.productIds().contains(productId)) {
      throw Column.PRODUCT_ID.refuse("is no known product's id. Import the products first.");
    }
    Instant purchasedAt = timeOf(row, batch);
    Owner owner = ownerOf(row, batch, stored.customers());
    String id = owner.id();
    if (batch.earlier().naming(owner.keyWith(productId)).isPresent()
        || (id != null
            && stored.purchases().contains(new Purchases.CustomerProduct(id, productId)))) {
      return Outcome.UNCHANGED;
    }
    batch.earlier().note(owner.keyWith(productId), row, "");
    if (!batch.job().isDryRun()) {
      made.accept(
          Purchase.imported(batch.job().tenant(), requireNonNull(id), productId, purchasedAt));
    }
    return Outcome.CREATED;
  }

  private Owner ownerOf(Row row, Batch batch, KnownCustomers known) {
    Person person;
    try {
      person = validator.check(Person.in(row, Column.CUSTOMER_ID));
    } catch (Refusal refusal) {
      throw refusal.renaming("id", "customer_id");
    }
    return known
        .matching(row)
        .map(customer -> Owner.withId(customer.view().id()))
        .or(() -> fromEarlierRow(row, batch))
        .orElseGet(
            () -> {
              Owner added = Owner.withId(known.add(person));
              KnownCustomers.keysOf(person.id(), person.email())
                  .forEach(key -> batch.earlier().note(key, row, added.digest()));
              return added;
            });
  }

  private static Optional<Owner> fromEarlierRow(Row row, Batch batch) {
    return KnownCustomers.keysOf(row.text(Column.CUSTOMER_ID), Person.emailIn(row))
        .findFirst()
        .flatMap(batch.earlier()::naming)
        .map(key -> new Owner(null, key.digest()));
  }

  private static Stream<String> purchaseKeys(Batch batch, KnownCustomers known) {
    return batch.rows().stream()
        .flatMap(
            row ->
                Stream.concat(
                        known.candidatesFor(row).stream()
                            .map(customer -> Owner.withId(customer.view().id())),
                        fromEarlierRow(row, batch).stream())
                    .map(owner -> owner.keyWith(row.text(Column.PRODUCT_ID))));
  }

  private static Instant timeOf(Row row, Batch batch) {
    if (row.text(Column.PURCHASED_AT) == null) {
      return batch.now();
    }
    DateOrder order = batch.job().reading().map(FileReading::dateOrder).orElse(null);
    Instant time = Dates.read(row, order, batch.tenant().zone());
    if (time.isBefore(Instant.EPOCH) || time.isAfter(batch.now().plus(LEEWAY))) {
      throw Column.PURCHASED_AT.refuse("must be between 1970 and today.");
    }
    return time;
  }
}
