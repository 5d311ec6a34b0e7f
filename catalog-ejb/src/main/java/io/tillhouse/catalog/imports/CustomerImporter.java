package io.tillhouse.catalog.imports;

import static io.tillhouse.catalog.imports.KnownCustomers.emailKey;
import static io.tillhouse.catalog.imports.KnownCustomers.idKey;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.CustomerView;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.input.RequestValidator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Creates and updates customers. A row means the customer with its id, or else with its address.
 */
@ApplicationScoped
class CustomerImporter {
  @Inject Customers customers;
  @Inject Suppressions suppressions;
  @Inject RequestValidator validator;

  void apply(Batch batch) {
    KnownCustomers known = new KnownCustomers(batch, Column.ID, customers, suppressions);
    batch.earlier().load(known.keys());
    batch.apply(row -> apply(row, batch, known));
    batch.earlier().keepForLaterBatches();
  }

  /**
   * Earlier rows are asked before the stored customers. What they changed is stored only in a real
   * run, and a dry run has to come to the same answer.
   */
  private Outcome apply(Row row, Batch batch, KnownCustomers known) {
    Person person = validator.check(Person.in(row, Column.ID));
    EarlierRows earlier = batch.earlier();
    String digest = EarlierRows.digestOf(row.word(Column.EMAIL), person.name());
    Column naming = person.id() == null ? Column.EMAIL : Column.ID;
    Optional<String> key = KnownCustomers.keysOf(person.id(), person.email()).findFirst();
    if (key.isPresent() && earlier.isRepeated(key.get(), digest, naming)) {
      return Outcome.UNCHANGED;
    }
    Optional<Customer> stored = known.matching(row);
    if (stored.isEmpty()) {
      known.add(person);
      KnownCustomers.keysOf(person.id(), person.email())
          .forEach(each -> earlier.note(each, row, digest));
      return Outcome.CREATED;
    }
    if (earlier.isRepeated(idKey(stored.get().view().id()), digest, naming)) {
      return Outcome.UNCHANGED;
    }
    return update(stored.get(), person, row, digest, batch);
  }

  private static Outcome update(
      Customer customer, Person person, Row row, String digest, Batch batch) {
    CustomerView before = customer.view();
    EarlierRows earlier = batch.earlier();
    String email = person.email();
    String newEmail = email == null || email.equalsIgnoreCase(before.email()) ? null : email;
    if (newEmail != null) {
      Optional<ImportKey> rival = earlier.naming(emailKey(newEmail));
      if (rival.isPresent()) {
        throw Column.EMAIL.refuse(
            "is also that of the customer in row %d.".formatted(rival.get().firstRow()));
      }
    }
    if (email != null) {
      Stream.of(email, before.email())
          .filter(Objects::nonNull)
          .forEach(each -> earlier.note(emailKey(each), row, digest));
    }
    earlier.note(idKey(before.id()), row, digest);
    if (newEmail == null && (person.name() == null || person.name().equals(before.name()))) {
      return Outcome.UNCHANGED;
    }
    if (!batch.job().isDryRun()) {
      customer.update(newEmail, person.name(), Customer.AddedBy.IMPORT);
    }
    return Outcome.UPDATED;
  }
}
