package io.tillhouse.pages.admin.home;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.inbound.recovery.Grants;
import io.tillhouse.payments.inbound.recovery.Remedies;
import io.tillhouse.payments.inbound.recovery.Watchdog;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.attention.Attention;
import io.tillhouse.payments.platform.attention.AttentionItem;
import io.tillhouse.payments.platform.attention.AttentionView;
import io.tillhouse.payments.provider.account.Accounts;
import io.tillhouse.payments.provider.account.ProviderSetup;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;

/** What needs a person, each item with its ways out. The front page shows the newest few. */
@Named
@RequestScoped
public class AttentionPage {
  private static final int ON_FRONT_PAGE = 5;

  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject Attention attention;
  @Inject Remedies remedies;
  @Inject Grants grants;
  @Inject Watchdog watchdog;
  @Inject ProviderSetup providers;
  @Inject Accounts accounts;
  private Page<Item> rows;

  /** An item and what can be done about it. */
  public record Item(AttentionView view, Remedies.Choice remedies) {
    /** As it would be typed; empty for all that is left. */
    public String getRefundAmount() {
      Money amount = remedies.refundAmount();
      return amount == null ? "" : amount.inMajorUnits().toPlainString();
    }
  }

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
    rows =
        items
            .map(AttentionItem::view)
            .map(item -> new Item(item, remedies.of(desk.tenantId(), item)));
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
}
