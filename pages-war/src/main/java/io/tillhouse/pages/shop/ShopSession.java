package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.catalog.storefront.FormTokens;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.TenantView;
import io.tillhouse.payments.platform.tenant.Tenants;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The buyer who is using the shop, identified by the shop pass in their cookie. */
@Named
@RequestScoped
public class ShopSession {
  static final String COOKIE = "tillhouse_shop";

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("MMM d, uuuu", Locale.US);

  @Inject HttpServletRequest request;
  @Inject ShopPasses passes;
  @Inject FormTokens formTokens;
  @Inject Tenants tenants;
  @Inject Customers customers;

  private @Nullable ShopPass pass;
  private @Nullable TenantView seller;

  Optional<ShopPass> findPass() {
    return Stream.of(requireNonNullElse(request.getCookies(), new Cookie[0]))
        .filter(cookie -> cookie.getName().equals(COOKIE))
        .flatMap(cookie -> passes.read(cookie.getValue()).stream())
        .findFirst();
  }

  /** Checks the pass once per request, so that the pass cannot expire halfway through a page. */
  boolean signIn() {
    pass = findPass().orElse(null);
    seller = pass == null ? null : tenants.get(pass.tenant()).view();
    if (pass != null) {
      LogContext.tenant(pass.tenant());
    }
    return pass != null;
  }

  ShopPass pass() {
    return requireNonNull(pass);
  }

  public String getShopName() {
    return seller == null ? "Shop" : seller.name();
  }

  public boolean isTestMode() {
    return seller != null && seller.mode() == Tenant.Mode.TEST;
  }

  public @Nullable String getReturnUrl() {
    return pass == null ? null : pass.returnUrl();
  }

  /**
   * The pages show this address, so that someone who was sent another customer's link does not save
   * a card to that customer's account.
   */
  public @Nullable String getEmail() {
    return customers.byAppId(pass().tenant(), pass().customerId()).view().email();
  }

  public boolean isFullPass() {
    return pass != null && pass.isFull();
  }

  /** Issues a new token for each form that is rendered. */
  public String newFormToken() {
    return formTokens.issue(pass());
  }

  /** The day in the seller's time zone. */
  public String dayOf(Instant time) {
    return DAY.format(time.atZone(ZoneId.of(requireNonNull(seller).timeZone())));
  }
}
