package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.counter.Counter;
import io.tillhouse.catalog.counter.CounterView;
import io.tillhouse.catalog.counter.Counters;
import io.tillhouse.catalog.counter.NewCounter;
import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.money.TypedAmounts;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The list of counters, and adding one. */
@Named
@RequestScoped
public class CountersPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Counters counters;
  @Inject Constraints constraints;
  private Page<CounterView> rows;

  @PostConstruct
  void load() {
    rows =
        Ids.isOfType(Counter.ID_PREFIX, query.id())
            ? new Page<>(List.of(counters.get(desk.tenantId(), query.id())), null)
            : counters.list(desk.tenantId(), query.listing());
  }

  public String getTitle() {
    return "Counters";
  }

  public Page<CounterView> getRows() {
    return rows;
  }

  public void add() {
    changes.commit(
        () -> {
          String currency = form.currency("currency");
          // An item's name may hold a comma, so only a new line parts two.
          List<String> items =
              form.text("item_names").lines().filter(line -> !line.isBlank()).toList();
          long pledge =
              TypedAmounts.read("amount_per_item", form.text("amount_per_item"), currency).amount();
          CounterView counter =
              counters.create(
                  desk.tenantId(),
                  constraints.check(
                      new NewCounter(
                          form.text("name"),
                          items,
                          pledge,
                          currency,
                          form.optional("message"),
                          form.amount("goal_amount", currency))));
          return Outcome.done("Added the counter " + counter.name(), counter.id())
              .thenGoTo("/admin/counters");
        });
  }

  public void close() {
    changes.commit(
        () ->
            Outcome.done(
                "Closed the counter " + counters.close(desk.tenantId(), query.target()).name(),
                query.target()));
  }
}
