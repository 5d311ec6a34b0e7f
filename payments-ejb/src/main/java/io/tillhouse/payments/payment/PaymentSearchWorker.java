package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.SearchCalls.Listed;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.RateLimits;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Reads the provider's list for a {@link PaymentSearch}, and later removes the search. */
@ApplicationScoped
class PaymentSearchWorker extends Worker {
  @Inject PaymentSearches searches;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  PaymentSearchWorker() {
    super(PaymentSearch.class, "payment_search");
  }

  @Override
  protected Optional<String> pausedWhile() {
    return Optional.of(RateLimits.IN_FORCE);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    PaymentSearch search = searches.get(tenant, id);
    if (search.hasExpired(clock.now()) || !searches.anyUnanswered(search)) {
      transactions.run(() -> searches.remove(searches.lock(tenant, id)));
    } else if (!search.isFinished()) {
      read(search);
    }
  }

  private void read(PaymentSearch search) {
    Set<String> keys = search.sought().sends().keySet();
    List<Listed> found = new ArrayList<>();
    AtomicReference<Instant> reached = new AtomicReference<>(search.readFrom());
    try {
      list(
          search,
          listed -> {
            keepLease();
            if (keys.contains(listed.key())) {
              found.add(listed);
            }
            Optional.ofNullable(listed.createdAt()).ifPresent(reached::set);
          });
    } catch (Postponed interruption) {
      searches.change(
          search,
          locked -> {
            locked.advance(found, requireNonNull(reached.get()));
            if (interruption.retryAfter().isEmpty()) {
              locked.markFailed(String.valueOf(interruption.getMessage()));
            }
          });
      throw interruption;
    }
    searches.change(
        search,
        locked -> {
          locked.advance(found, requireNonNull(reached.get()));
          locked.markFinished(clock.now());
        });
  }

  private void list(PaymentSearch search, Consumer<Listed> each) {
    providerClient.run(
        search,
        gateway ->
            gateway
                .search()
                .orElseThrow()
                .eachPaymentBetween(
                    search.readFrom(), search.readUntil(), search.locationId(), each));
  }
}
