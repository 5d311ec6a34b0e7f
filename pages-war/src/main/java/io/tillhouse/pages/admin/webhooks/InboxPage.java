package io.tillhouse.pages.admin.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.inbound.inbox.Inbox;
import io.tillhouse.payments.inbound.inbox.InboxEventView;
import io.tillhouse.payments.inbound.inbox.InboxEvents;
import io.tillhouse.payments.inbound.inbox.RefusedWebhook;
import io.tillhouse.payments.inbound.inbox.RefusedWebhooks;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The providers' webhooks: those that were stored, and a count of those that were refused. */
@Named
@RequestScoped
public class InboxPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject InboxEvents events;
  @Inject Inbox inbox;
  @Inject RefusedWebhooks refusedWebhooks;
  private Page<InboxEventView> rows;
  private List<RefusedWebhook.Tally> refused;

  @PostConstruct
  void load() {
    rows =
        query.id().isEmpty()
            ? events.list(desk.tenantId(), "waiting".equals(query.text("status")), query.listing())
            : new Page<>(List.of(events.view(desk.tenantId(), query.id())), null);
    refused = refusedWebhooks.of(desk.tenantId());
  }

  public String getTitle() {
    return "Inbox";
  }

  public Page<InboxEventView> getRows() {
    return rows;
  }

  public List<RefusedWebhook.Tally> getRefused() {
    return refused;
  }

  public void retry() {
    changes.asEditor(
        () -> {
          InboxEventView event =
              inbox.retry(
                  desk.tenantId(),
                  query.target(),
                  changes.logged("Asked to process a webhook again"));
          return event.processed()
              ? Outcome.done("Processed the webhook", null)
              : Outcome.warning(
                  "It is still not processed. " + requireNonNullElse(event.lastError(), ""));
        });
  }

  public void clear() {
    changes.commit(
        () -> {
          refusedWebhooks.clear(desk.tenantId());
          return Outcome.done("Reset the count of refused signatures", null);
        });
  }
}
