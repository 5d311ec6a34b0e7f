package io.tillhouse.payments.payment;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.SearchCalls;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds out what an unanswered request has made at the provider. */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class PaymentFinder {
  private static final String PURPOSE = "Look for the payment";
  private static final Duration POLL_SEARCH_AFTER = Duration.ofSeconds(2);

  @Inject PaymentSearches searches;
  @Inject PaymentSearchWorker worker;
  @Inject ProviderAccounts accounts;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /** Asks the provider about this request alone. */
  public Optional<PaymentFact> lookUp(Payment payment, ChargeRequest request) {
    return providerClient.callTraced(payment, PURPOSE, gateway -> gateway.findPayment(request));
  }

  /**
   * Like {@link #lookUp}, for a request that will not be sent again. An outage leaves many of
   * those, so where the provider's list has to be read, they share one {@link PaymentSearch}.
   *
   * @throws Postponed while that search is unfinished
   */
  public Optional<PaymentFact> find(Payment payment, ChargeRequest request) {
    if (!providerClient.findsPaymentsInAList(payment)) {
      return lookUp(payment, request);
    }
    PaymentSearch search =
        finished(
            searchFor(payment).orElseGet(() -> transactions.call(() -> begin(payment, request))));
    Set<String> ids = search.sought().found().getOrDefault(request.key(), Set.of());
    return providerClient.callTraced(
        payment,
        PURPOSE,
        gateway ->
            SearchCalls.likeliest(
                ids.stream()
                    .map(id -> gateway.fetchPayment(id).orElseThrow(PaymentFinder::notShown))
                    .toList()));
  }

  /** The provider has the payment after all, so the next {@link #find} has to search again. */
  public void forget(Payment payment) {
    searchFor(payment)
        .ifPresent(
            search ->
                searches.change(search, locked -> locked.forget(payment.providerReference())));
  }

  private PaymentSearch finished(PaymentSearch known) {
    if (known.isFinished()) {
      return known;
    }
    worker.runNow(known.tenant(), known.id());
    PaymentSearch search = searches.find(known.tenant(), known.id()).orElse(known);
    if (!search.isFinished()) {
      throw search
          .failure()
          .map(Postponed::new)
          .orElseGet(() -> new Postponed("The provider's list is being read", POLL_SEARCH_AFTER));
    }
    return search;
  }

  private Optional<PaymentSearch> searchFor(Payment payment) {
    return searches.current(payment, clock.now()).stream()
        .filter(search -> covers(search.sought(), payment))
        .findFirst();
  }

  /** A search says nothing of a send that came after it began. */
  private static boolean covers(PaymentSearch.Sought sought, Payment payment) {
    return Objects.equals(sought.sends().get(payment.providerReference()), payment.sends());
  }

  /** The account's lock keeps several threads and nodes from each beginning a search. */
  private PaymentSearch begin(Payment payment, ChargeRequest request) {
    accounts.lock(payment.tenant(), payment.accountId());
    return searchFor(payment)
        .orElseGet(
            () -> searches.add(new PaymentSearch(payment, joining(payment, request), clock.now())));
  }

  private Map<ChargeRequest, Integer> joining(Payment payment, ChargeRequest request) {
    List<PaymentSearch.Sought> served =
        searches.current(payment, clock.now()).stream().map(PaymentSearch::sought).toList();
    Map<ChargeRequest, Integer> requests = new HashMap<>();
    for (Payment other : searches.unansweredNear(payment)) {
      if (served.stream().noneMatch(sought -> covers(sought, other))) {
        other
            .request(cipher)
            .filter(its -> Objects.equals(its.locationId(), request.locationId()))
            .ifPresent(its -> requests.put(its, other.sends()));
      }
    }
    requests.put(request, payment.sends());
    return requests;
  }

  private static OutcomeUnknown notShown() {
    return new OutcomeUnknown("The provider lists the payment, but does not show it yet");
  }
}
