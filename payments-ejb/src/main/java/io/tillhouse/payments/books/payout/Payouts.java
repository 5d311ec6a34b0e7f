package io.tillhouse.payments.books.payout;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.provider.PayoutEntry;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The stored transfers. */
@ApplicationScoped
public class Payouts extends PaymentsRepository<Payout> {
  /** Payouts are listed by when they were sent, and one can fail well after that. */
  private static final Duration MAY_STILL_CHANGE = Duration.ofDays(30);

  /** The provider's clock is not ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofMinutes(10);

  Payouts() {
    super(Payout.class, "transfer");
  }

  public Optional<Payout> byProviderId(AccountScoped account, String providerPayoutId) {
    return on(account).with("providerPayoutId", providerPayoutId).one();
  }

  public Page<Payout> list(TenantId tenant, PageRequest pageRequest) {
    Fields.absent("customer_id", pageRequest.customerId(), "for transfers");
    return of(tenant)
        .filter("status", pageRequest.status(Payout.Status.class))
        .page(pageRequest, Payout::id);
  }

  /**
   * From when on a location's payouts may hold news. It follows the last one that we know, so that
   * none is skipped however long they could not be read.
   */
  public Instant openSince(ProviderAccount account, String locationId) {
    Instant connected = account.connectedAt().minus(CLOCK_MARGIN);
    return on(account)
        .with("locationId", locationId)
        .first("r.sentAt desc")
        .map(last -> last.sentAt().minus(MAY_STILL_CHANGE))
        .filter(connected::isBefore)
        .orElse(connected);
  }

  /**
   * Finds the failed payout that an entry of a later one brings back, and gives it to that entry
   * for good. The entry names no payout, so it is the oldest one of that amount.
   */
  public Optional<Payout> claimReturned(Payout later, PayoutEntry entry) {
    List<Payout> failed =
        on(later)
            .with("locationId", later.locationId())
            .with("providerState", PayoutFact.State.FAILED)
            .with("amount", later.amount().withAmount(entry.net()))
            .where("r.sentAt <= ?", later.sentAt())
            .where("r.id <> ?", later.id())
            .where("(r.returnEntryId is null or r.returnEntryId = ?)", entry.id())
            .locked()
            .all();
    Optional<Payout> claimed =
        failed.stream()
            .filter(Payout::isReturned)
            .findFirst()
            .or(() -> failed.stream().min(Comparator.comparing(Payout::sentAt)));
    claimed.ifPresent(payout -> payout.markReturnedBy(entry));
    return claimed;
  }
}
