package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.shopper.SignInService;
import io.tillhouse.catalog.storefront.ShopArticles;
import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.platform.storefront.Storefront;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.platform.tenant.Tenants;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shop that this request is for, and who is in it. It is worked out once per request, so that a
 * pass cannot expire halfway through a page.
 */
@Named
@RequestScoped
public class ShopSession {
  @Inject FormTokens formTokens;
  @Inject Tenants tenants;
  @Inject SignInService signIn;
  @Inject ShopArticles articles;

  private String root = "/shop";
  private ShopRoute route = ShopRoute.MISSING;
  private @Nullable SellerDisplay seller;
  private @Nullable Shopper shopper;
  private @Nullable String returnUrl;

  void locate(String shopRoot, ShopRoute asked) {
    root = shopRoot;
    route = asked;
  }

  void open(Storefront store, Shopper identified) {
    LogContext.tenant(store.tenant());
    seller = new SellerDisplay(tenants.get(store.tenant()), store);
    shopper = identified;
    Optional.ofNullable(identified.pass()).ifPresent(this::cameWith);
  }

  /** Even a pass that has lapsed knows the way back to the seller's site. */
  void cameWith(ShopPass pass) {
    returnUrl = pass.returnUrl();
  }

  void beginBuying(String courseId) {
    shopper = shopper().buying(courseId);
  }

  String root() {
    return root;
  }

  ShopRoute route() {
    return route;
  }

  Shopper shopper() {
    return requireNonNull(shopper);
  }

  SellerDisplay seller() {
    return requireNonNull(seller);
  }

  boolean hasPass() {
    return shopper != null && shopper.pass() != null;
  }

  /** Null if the request does not say whose shop it is for. */
  public @Nullable SellerDisplay getSeller() {
    return seller;
  }

  public @Nullable String getReturnUrl() {
    return returnUrl;
  }

  public boolean isInPublicStore() {
    return shopper != null && shopper.visit().inPublicStore();
  }

  /** Whether the shopper may see more than the signed-out page. */
  public boolean isAdmitted() {
    return isInPublicStore() || hasPass();
  }

  public boolean isSignedIn() {
    return shopper != null && shopper.isSignedIn();
  }

  public boolean isGuest() {
    return shopper != null && shopper.isGuest();
  }

  /** Whether the shopper has a library and receipts to open. */
  public boolean isCustomer() {
    return shopper != null && !shopper.customers().isEmpty();
  }

  /**
   * The cart would sell the course to a guest, and not to the app's customer whose pass names it.
   */
  public boolean mayPutInCart(String productId) {
    return shopper().buying(productId).visit().inPublicStore();
  }

  public boolean isSignInOffered() {
    return isInPublicStore() && signIn.isAvailable();
  }

  /** A guest who could not sign in again would lose what they bought. */
  public boolean isSignOutOffered() {
    return hasPass() || (isCustomer() && isSignInOffered());
  }

  public boolean isArticlesOffered() {
    return isSignedIn() && (!isInPublicStore() || articles.areOffered(shopper()));
  }

  /**
   * The pages show this address, so that someone who was sent another customer's link does not save
   * a card to that customer's account.
   */
  public @Nullable String getEmail() {
    return shopper == null ? null : shopper.email().orElse(null);
  }

  /** Names the draft of an article in the browser, apart from those of its other users. */
  public String getDraftKey() {
    return "article-" + Editable.tagOf(shopper().tenant().value(), getEmail());
  }

  /** Issues a new token for each form that is rendered. */
  public String newFormToken() {
    return formTokens.issue(shopper());
  }
}
