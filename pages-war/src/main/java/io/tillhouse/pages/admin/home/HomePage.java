package io.tillhouse.pages.admin.home;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.payments.books.totals.Takings;
import io.tillhouse.payments.inbound.inbox.RefusedWebhook;
import io.tillhouse.payments.inbound.inbox.RefusedWebhooks;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.Endpoint;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.TenantId;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The state of the business at a glance. */
@Named
@RequestScoped
public class HomePage {
  private static final int DAYS = 30;
  private static final int LATEST_DELIVERIES = 200;

  @Inject Desk desk;
  @Inject Takings takings;
  @Inject Deliveries deliveries;
  @Inject Endpoints endpoints;
  @Inject RefusedWebhooks refused;
  @Inject Checklist checklist;
  private List<TakingsChart> charts;
  private Deliveries.Health health;
  private List<EndpointView> troubled;
  private long refusedSignatures;
  private List<Checklist.Item> steps;

  @PostConstruct
  void load() {
    TenantId tenant = desk.tenantId();
    charts =
        takings.ofLastDays(desk.getTenant(), DAYS).entrySet().stream()
            .map(currency -> new TakingsChart(currency.getKey(), currency.getValue()))
            .toList();
    health = deliveries.healthOfLatest(tenant, LATEST_DELIVERIES);
    troubled =
        endpoints
            .list(tenant, Listing.newest(Listing.MAX_LIMIT))
            .map(Endpoint::view)
            .data()
            .stream()
            .filter(
                endpoint ->
                    endpoint.failingSince() != null || endpoint.status() != Endpoint.Status.ACTIVE)
            .toList();
    refusedSignatures = refused.of(tenant).stream().mapToLong(RefusedWebhook.Tally::times).sum();
    steps = checklist.of(tenant);
  }

  public String getTitle() {
    return "Home";
  }

  public List<TakingsChart> getCharts() {
    return charts;
  }

  public Deliveries.Health getHealth() {
    return health;
  }

  public List<EndpointView> getTroubled() {
    return troubled;
  }

  public long getRefusedSignatures() {
    return refusedSignatures;
  }

  public List<Checklist.Item> getSteps() {
    return steps;
  }
}
