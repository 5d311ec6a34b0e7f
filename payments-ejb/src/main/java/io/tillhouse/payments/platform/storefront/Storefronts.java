package io.tillhouse.payments.platform.storefront;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.language.Language;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tenants' stores. */
@ApplicationScoped
public class Storefronts extends PaymentsRepository<Storefront> {
  @Inject Settings settings;
  @Inject BusinessClock clock;

  Storefronts() {
    super(Storefront.class, "store");
  }

  /** The tenant's store, or the defaults if the tenant has set nothing. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Storefront get(TenantId tenant) {
    return of(tenant).one().orElseGet(() -> new Storefront(tenant, clock.now()));
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public Optional<Storefront> publicAt(String slug) {
    return ofAnyTenant().with("slug", slug).one().filter(Storefront::isPublic);
  }

  /** The store that has this host name, public or not. The server's own names need no query. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Optional<Storefront> onHost(String host) {
    String domain = StoreDomains.normalized(host);
    return StoreDomains.isPossible(domain, settings.serverHosts())
        ? ofAnyTenant().with("domain", domain).one()
        : Optional.empty();
  }

  /**
   * The caller holds the tenant's lock.
   *
   * @param mentions tests whether the request has a field of the store, even as null
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void change(TenantId tenant, StorefrontChange change, Predicate<String> mentions) {
    requireKnownLanguage(change.language());
    if (change.domain() != null
        && !StoreDomains.isPossible(change.domain(), settings.serverHosts())) {
      throw Errors.INVALID_FIELD.at(
          "store.domain",
          "store.domain must be a host name such as shop.example.com, and not one of this server's own");
    }
    requireUnused(tenant, "slug", change.slug());
    requireUnused(tenant, "domain", change.domain());
    of(tenant)
        .one()
        .orElseGet(() -> add(new Storefront(tenant, clock.now())))
        .change(change, mentions);
    flush();
  }

  private void requireUnused(TenantId tenant, String field, @Nullable String value) {
    if (value != null
        && ofAnyTenant().with(field, value).where("r.tenantId <> ?", tenant.value()).exists()) {
      throw Errors.INVALID_FIELD.at("store." + field, "store." + field + " is another store's");
    }
  }

  private static void requireKnownLanguage(@Nullable String code) {
    List<String> known = Language.available().stream().map(Language::code).toList();
    if (code != null && !known.contains(code)) {
      throw Errors.INVALID_FIELD.at(
          "store.language", "store.language must be one of " + String.join(", ", known));
    }
  }
}
