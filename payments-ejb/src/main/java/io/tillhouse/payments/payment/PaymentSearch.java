package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.SearchCalls.Listed;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a provider's list of payments, on behalf of many payments whose requests were
 * never answered. It covers only the period in which those requests can have arrived, and goes on
 * from where it was interrupted. Its result is kept for a while, and then the row is removed.
 */
@Entity
class PaymentSearch extends JobEntity implements AccountScoped {
  /** The provider's clock may differ from ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofMinutes(10);

  private static final Duration RESULT_KEPT_FOR = Duration.ofMinutes(30);

  /**
   * What the search is for.
   *
   * @param sends by each request's key, how often it had been sent when the search began
   * @param found by a request's key, the provider's ids of the payments that it made
   */
  record Sought(Map<String, Integer> sends, Map<String, Set<String>> found) {}

  private String accountId;
  private String locationId;
  private String sought;

  /** The part of the period that is still to be read, by the real clock. */
  private Instant readFrom;

  private Instant readUntil;
  private @Nullable Instant keptUntil;
  private @Nullable String failure;

  protected PaymentSearch() {}

  /** The requests are of one location, and each is given with its count of sends. */
  PaymentSearch(AccountScoped account, Map<ChargeRequest, Integer> requests, Instant now) {
    super(Ids.next("srch"), account.tenant(), now);
    Map<String, Integer> sends = new HashMap<>();
    requests.forEach((request, count) -> sends.put(request.key(), count));
    List<Instant> times = requests.keySet().stream().map(ChargeRequest::madeAt).toList();
    accountId = account.accountId();
    locationId = requireNonNull(requests.keySet().iterator().next().locationId());
    sought = Json.write(new Sought(sends, Map.of()));
    readFrom = Collections.min(times).minus(CLOCK_MARGIN);
    readUntil = Collections.max(times).plus(ProviderAccount.KEYS_KEPT_FOR).plus(CLOCK_MARGIN);
    scheduleWork(now);
  }

  Sought sought() {
    return Json.read(sought, Sought.class);
  }

  /** Records the payments found so far, and the time up to which the list has been read. */
  void advance(List<Listed> found, Instant reached) {
    Sought all = sought();
    found.forEach(
        each -> all.found().computeIfAbsent(each.key(), key -> new TreeSet<>()).add(each.id()));
    sought = Json.write(all);
    if (reached.isAfter(readFrom) && !reached.isAfter(readUntil)) {
      readFrom = reached;
    }
    failure = null;
  }

  void markFailed(String why) {
    failure = why;
  }

  void markFinished(Instant now) {
    keptUntil = now.plus(RESULT_KEPT_FOR);
    scheduleCheck(keptUntil);
  }

  /** The result has proved out of date for this request, which needs another search. */
  void forget(String key) {
    Sought all = sought();
    all.sends().remove(key);
    sought = Json.write(all);
  }

  boolean isFinished() {
    return keptUntil != null;
  }

  boolean hasExpired(Instant now) {
    return keptUntil != null && !now.isBefore(keptUntil);
  }

  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  String locationId() {
    return locationId;
  }

  Instant readFrom() {
    return readFrom;
  }

  Instant readUntil() {
    return readUntil;
  }

  @Override
  public String accountId() {
    return accountId;
  }
}
