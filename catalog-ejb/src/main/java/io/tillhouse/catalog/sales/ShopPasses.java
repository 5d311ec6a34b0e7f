package io.tillhouse.catalog.sales;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues and reads passes to the hosted shop. */
@Stateless
public class ShopPasses {
  private static final String OWNER = "shop-pass";
  private static final Duration LIFE = Duration.ofHours(24);

  @Inject Customers customers;
  @Inject Tenants tenants;
  @Inject SecretCipher cipher;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** A request for a link into the shop. */
  public record NewShopLink(@NotNull @Valid Buyer customer, @HttpUrl @Nullable String returnUrl) {}

  /** A link that signs whoever follows it in as the customer. */
  public record ShopLink(String url, Instant expiresAt) {}

  public ShopLink link(TenantId tenant, NewShopLink request) {
    customers.remember(tenant, request.customer());
    return linkWith(
        new ShopPass(
            tenant.value(),
            request.customer().id(),
            null,
            request.returnUrl(),
            clock.now().plus(LIFE),
            null));
  }

  /**
   * Returns the link to which the provider sends a buyer after paying. The link stays valid for
   * longer than the checkout.
   */
  public String returnLink(TenantId tenant, Buyer buyer, Product course) {
    Instant expiry = clock.now().plus(tenants.get(tenant).checkoutTtl()).plus(LIFE);
    return linkWith(
            new ShopPass(tenant.value(), buyer.id(), course.productId(), null, expiry, null))
        .url();
  }

  @TransactionAttribute(SUPPORTS)
  public String write(ShopPass pass) {
    return cipher.seal(OWNER, pass);
  }

  /** Decrypts a pass. It may have expired, or its buyer may have signed out. */
  @TransactionAttribute(SUPPORTS)
  public Optional<ShopPass> read(String text) {
    return cipher.tryOpen(OWNER, text, ShopPass.class);
  }

  private ShopLink linkWith(ShopPass pass) {
    return new ShopLink(settings.publicUrl() + "/shop/enter/" + write(pass), pass.expiresAt());
  }
}
