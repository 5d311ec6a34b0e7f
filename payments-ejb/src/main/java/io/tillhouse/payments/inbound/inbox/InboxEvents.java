package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Pinned;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The stored webhooks. */
@ApplicationScoped
public class InboxEvents extends PaymentsRows<InboxEvent> {
  InboxEvents() {
    super(InboxEvent.class, "webhook");
  }

  boolean has(Pinned account, byte[] body) {
    return on(account).with("digest", Crypto.sha256Hex(body)).exists();
  }

  /** Oldest first. */
  List<InboxEvent> about(Pinned account, String providerPaymentId) {
    return on(account).with("providerPaymentId", providerPaymentId).all();
  }

  Page<InboxEvent> ofTenant(TenantId tenant, Listing listing) {
    return of(tenant).page(listing, InboxEvent::id);
  }

  Page<InboxEvent> ofAccount(Pinned account, Listing listing) {
    return on(account).page(listing, InboxEvent::id);
  }

  public Optional<Instant> lastArrivalFor(Pinned account) {
    return ofAccount(account, Listing.newest(1)).data().stream()
        .findFirst()
        .map(InboxEvent::createdAt);
  }

  public Page<InboxEventView> list(TenantId tenant, boolean onlyWaiting, Listing listing) {
    Select<InboxEvent> events =
        onlyWaiting ? of(tenant).where("r.owedSince is not null") : of(tenant);
    return events.page(listing, InboxEvent::id).map(InboxEvent::view);
  }

  public List<InboxEventView> aboutPayment(TenantId tenant, String providerPaymentId) {
    return of(tenant).with("providerPaymentId", providerPaymentId).all().stream()
        .map(InboxEvent::view)
        .toList();
  }

  public InboxEventView view(TenantId tenant, String id) {
    return get(tenant, id).view();
  }
}
