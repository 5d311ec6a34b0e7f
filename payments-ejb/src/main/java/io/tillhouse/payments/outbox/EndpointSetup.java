package io.tillhouse.payments.outbox;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.tenant.Tenants;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.net.URI;

/** Adds and removes endpoints. */
@Stateless
public class EndpointSetup {
  @Inject Endpoints endpoints;
  @Inject Deliveries deliveries;
  @Inject Formats formats;
  @Inject Tenants tenants;
  @Inject Vault vault;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  public EndpointView add(TenantId tenant, NewEndpoint request) {
    checkUrl(tenant, "url", request.url());
    Format format = formats.get(requireNonNullElse(request.format(), StandardFormat.NAME));
    String secret = requireNonNullElseGet(request.secret(), format::newSecret);
    format.checkSecret("secret", secret);
    Subscription subscription = Subscription.of(request.events(), request.retrySchedule());
    return endpoints
        .add(
            new Endpoint(
                tenant, request.url(), format.name(), subscription, secret, vault, clock.now()))
        .viewShowing(secret);
  }

  public Endpoint delete(TenantId tenant, String id) {
    Endpoint endpoint = endpoints.lockLive(tenant, id);
    endpoint.delete();
    deliveries.closeAllOf(endpoint);
    return endpoint;
  }

  /** Refuses what can be seen to be wrong without a look-up. The real check is on each attempt. */
  public void checkUrl(TenantId tenant, String field, String url) {
    URI uri = URI.create(url);
    if (tenants.get(tenant).isLive() && !uri.getScheme().equalsIgnoreCase("https")) {
      throw Errors.INVALID_FIELD.at(field, field + " must use https for a live tenant");
    }
    new AddressGuard(settings.webhookAllow())
        .objectionToHost(uri.getHost())
        .ifPresent(
            objection -> {
              throw Errors.INVALID_FIELD.at(field, objection);
            });
  }
}
