package io.tillhouse.pages.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.catalog.content.Markdown;
import io.tillhouse.payments.platform.storefront.Storefront;
import io.tillhouse.payments.platform.tenant.TaxIdentity;
import io.tillhouse.payments.platform.tenant.Tenant;
import java.net.URLEncoder;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The seller as buyers see them. */
public final class SellerDisplay {
  private final Tenant tenant;
  private final Storefront store;

  SellerDisplay(Tenant tenant, Storefront store) {
    this.tenant = tenant;
    this.store = store;
  }

  Storefront store() {
    return store;
  }

  ZoneId zone() {
    return tenant.zone();
  }

  public String getName() {
    return tenant.name();
  }

  public boolean isTestMode() {
    return !tenant.isLive();
  }

  public String getThemeUrl() {
    return "/resources/theme.css?accent=" + store.accentColor().substring(1);
  }

  public String getAccentColor() {
    return store.accentColor();
  }

  public @Nullable String getLogoFileId() {
    return store.logoFileId().orElse(null);
  }

  public @Nullable String getSupportEmail() {
    return store.supportEmail().orElse(null);
  }

  /** Encoded, so that an address with a question mark adds no header to the buyer's mail. */
  public @Nullable String getSupportUrl() {
    return store
        .supportEmail()
        .map(address -> "mailto:" + URLEncoder.encode(address, UTF_8).replace("%40", "@"))
        .orElse(null);
  }

  public boolean isWithTerms() {
    return store.terms().isPresent();
  }

  public String getTermsHtml() {
    return store.terms().map(Markdown::toHtml).orElse("");
  }

  public TaxIdentity getIdentity() {
    return tenant.taxIdentity();
  }
}
