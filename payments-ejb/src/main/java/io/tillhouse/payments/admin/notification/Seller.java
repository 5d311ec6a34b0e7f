package io.tillhouse.payments.admin.notification;

import io.tillhouse.payments.platform.language.Language;
import io.tillhouse.payments.platform.storefront.Storefront;
import io.tillhouse.payments.platform.tenant.TaxIdentity;
import io.tillhouse.payments.platform.tenant.Tenant;
import java.net.URI;
import java.time.ZoneId;
import java.util.Optional;

/** The tenant, as a buyer's mail presents it. */
record Seller(
    String name,
    boolean live,
    ZoneId zone,
    Language language,
    TaxIdentity identity,
    Optional<String> supportEmail,
    Optional<String> storeUrl) {

  static Seller of(Tenant tenant, Storefront store, URI server) {
    return new Seller(
        tenant.name(),
        tenant.isLive(),
        tenant.zone(),
        store.language(),
        tenant.taxIdentity(),
        store.supportEmail(),
        store.url(server));
  }
}
