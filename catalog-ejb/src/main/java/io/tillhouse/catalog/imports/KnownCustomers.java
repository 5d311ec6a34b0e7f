package io.tillhouse.catalog.imports;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.CustomerView;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored customers that a batch names, locked so that none is erased meanwhile. */
final class KnownCustomers {
  private final Batch batch;
  private final Column idColumn;
  private final Customers customers;
  private final ListMultimap<String, Customer> byKey = ArrayListMultimap.create();
  private final Set<String> erased;

  KnownCustomers(Batch batch, Column idColumn, Customers customers, Suppressions suppressions) {
    this.batch = batch;
    this.idColumn = idColumn;
    this.customers = customers;
    TenantId tenant = batch.job().tenant();
    List<String> emails =
        batch.rows().stream().flatMap(row -> Stream.ofNullable(Person.emailIn(row))).toList();
    Set<String> ids = new HashSet<>(batch.valuesOf(idColumn));
    customers.byEmails(tenant, emails).forEach(customer -> ids.add(customer.view().id()));
    customers.lockByAppIds(tenant, ids).forEach(this::index);
    // After the locks, so that an erasure which the batch has waited for is seen.
    erased = suppressions.among(batch.tenant(), keysOfRows().filter(key -> !has(key)).toList());
  }

  static String idKey(String customerId) {
    return "id " + customerId;
  }

  static String emailKey(String email) {
    return "email " + email.toLowerCase(Locale.ROOT);
  }

  static Stream<String> keysOf(@Nullable String customerId, @Nullable String email) {
    return Stream.concat(
        Stream.ofNullable(customerId).map(KnownCustomers::idKey),
        Stream.ofNullable(email).map(KnownCustomers::emailKey));
  }

  /** The keys of all that the rows name, and of the stored customers that they match. */
  Stream<String> keys() {
    return Stream.concat(keysOfRows(), byKey.keySet().stream());
  }

  List<String> ids() {
    return byKey.values().stream().map(customer -> customer.view().id()).distinct().toList();
  }

  /** The customers with the row's id, or with its address if it has no id. */
  List<Customer> candidatesFor(Row row) {
    return keysOf(row.text(idColumn), Person.emailIn(row))
        .findFirst()
        .map(byKey::get)
        .orElse(List.of());
  }

  Optional<Customer> matching(Row row) {
    List<Customer> candidates = candidatesFor(row);
    if (candidates.size() > 1) {
      throw Column.EMAIL.refuse(
          "belongs to several customers. Give the row its %s.".formatted(Json.name(idColumn)));
    }
    if (Pseudonyms.isPseudonym(row.text(idColumn))) {
      throw wasErased(idColumn);
    }
    return candidates.stream().findFirst();
  }

  /** Adds a customer whom no stored one matches, and returns their id. A dry run only checks. */
  String add(Person person) {
    String email = person.email();
    if (person.id() != null && erased.contains(idKey(person.id()))) {
      throw wasErased(idColumn);
    }
    if (email == null) {
      throw person.id() == null
          ? Column.EMAIL.refuse(
              "is required in a row that has no %s.".formatted(Json.name(idColumn)))
          : idColumn.refuse("is no known customer's, and the row has no email for a new one.");
    }
    if (has(emailKey(email)) || batch.earlier().naming(emailKey(email)).isPresent()) {
      throw Column.EMAIL.refuse(
          "belongs to a customer with another id. Leave %s empty to mean that customer."
              .formatted(Json.name(idColumn)));
    }
    if (erased.contains(emailKey(email))) {
      throw wasErased(Column.EMAIL);
    }
    String id = person.id() == null ? Ids.next("imported") : person.id();
    if (!batch.job().isDryRun()) {
      Customer customer = Customer.imported(batch.job().tenant(), id, batch.now());
      customer.update(email, person.name(), Customer.AddedBy.IMPORT);
      index(customers.append(customer));
    }
    return id;
  }

  private Stream<String> keysOfRows() {
    return batch.rows().stream().flatMap(row -> keysOf(row.text(idColumn), Person.emailIn(row)));
  }

  private boolean has(String key) {
    return byKey.containsKey(key);
  }

  /** A guest's address proves nothing, so only their id matches them. */
  private void index(Customer customer) {
    CustomerView view = customer.view();
    keysOf(view.id(), customer.isGuest() ? null : view.email())
        .forEach(key -> byKey.put(key, customer));
  }

  private static Refusal wasErased(Column column) {
    return column.refuse(
        "is that of an erased customer, whom no import brings back. If they have returned, add them by hand first.");
  }
}
