package io.tillhouse.pages.admin.home;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.account.Accounts;
import io.tillhouse.payments.account.ProviderSetup;
import io.tillhouse.payments.account.Providers;
import io.tillhouse.payments.attention.Attention;
import io.tillhouse.payments.attention.AttentionItem;
import io.tillhouse.payments.attention.AttentionView;
import io.tillhouse.payments.attention.Reason;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.recovery.Grants;
import io.tillhouse.payments.recovery.Watchdog;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.refund.Refunds;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What needs a person, each item with its ways out. The front page shows the newest few. */
@Named
@RequestScoped
public class AttentionPage {
  private static final int ON_FRONT_PAGE = 5;

  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject Attention attention;
  @Inject Payments payments;
  @Inject Refunds refunds;
  @Inject Grants grants;
  @Inject Watchdog watchdog;
  @Inject ProviderSetup providers;
  @Inject Providers adapters;
  @Inject Accounts accounts;
  private Page<Item> rows;

  /**
   * An item and what can be done about it.
   *
   * @param refundable the payment that a refund would settle it on
   * @param refundAmount as it would be typed; empty for all that is left
   */
  public record Item(
      AttentionView view,
      @Nullable String refundable,
      String refundAmount,
      boolean grantable,
      boolean retriable) {}

  @PostConstruct
  void load() {
    Listing wanted =
        query.getHere().startsWith("/admin/attention")
            ? query.listing()
            : Listing.newest(ON_FRONT_PAGE);
    Page<AttentionItem> items =
        query.id().isEmpty()
            ? attention.list(desk.tenantId(), wanted)
            : new Page<>(List.of(attention.get(desk.tenantId(), query.id())), null);
    rows = items.map(AttentionItem::view).map(this::withWaysOut);
  }

  public String getTitle() {
    return "Needs attention";
  }

  public Page<Item> getRows() {
    return rows;
  }

  public void grant() {
    changes.asEditor(
        () -> {
          grants.grant(desk.tenantId(), targetObject(), changes.logged("Granted the goods"));
          return Outcome.done("Granted the goods", null);
        });
  }

  public void retry() {
    changes.asEditor(
        () -> {
          String id = targetObject();
          changes.log(Outcome.done("Asked to try again", id));
          Optional<ProviderSetup.Probe> probe =
              accounts.find(desk.tenantId(), id).map(providers::test);
          if (probe.isPresent() && !probe.get().ok()) {
            return Outcome.warning("It still fails: " + probe.get().error());
          }
          watchdog.retry(desk.tenantId(), id);
          return Outcome.done(
              "Tried again. The item leaves this list within seconds if the work is done.", null);
        });
  }

  public void dismiss() {
    changes.commit(
        () -> {
          AttentionView item = attention.resolve(desk.tenantId(), query.target()).view();
          return Outcome.done(
              "Dismissed the item: " + Json.name(item.reason()).replace('_', ' '), item.objectId());
        });
  }

  private String targetObject() {
    return attention.get(desk.tenantId(), query.target()).view().objectId();
  }

  private Item withWaysOut(AttentionView item) {
    TenantId tenant = desk.tenantId();
    Optional<RefundView> failedRefund =
        item.reason() == Reason.REFUND_FAILED
            ? refunds.find(tenant, item.objectId()).map(Refund::view)
            : Optional.empty();
    Optional<Payment> payment =
        switch (item.reason()) {
          case DUPLICATE_PAYMENT, LATE_PAYMENT, AMOUNT_MISMATCH ->
              payments.find(tenant, item.objectId());
          case REFUND_FAILED ->
              failedRefund.map(refund -> payments.get(tenant, refund.paymentId()));
          default -> Optional.empty();
        };

    return new Item(
        item,
        payment
            .filter(paid -> refunds.leftOf(paid) > 0)
            .filter(paid -> adapters.can(paid.view().provider(), Capability.REFUNDS))
            .map(Payment::id)
            .orElse(null),
        failedRefund
            .map(
                refund ->
                    new Money(refund.amount(), refund.currency()).inMajorUnits().toPlainString())
            .orElse(""),
        failedRefund.isEmpty() && payment.filter(grants::canGrant).isPresent(),
        item.reason() == Reason.STUCK || item.reason() == Reason.CREDENTIALS_REJECTED);
  }
}
