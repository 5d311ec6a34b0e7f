package io.tillhouse.catalog.shopper;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.customer.ShopCustomerIds;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.PaymentOrigin;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Applies each {@link Limit} across all nodes, by counting rows in the database. */
@Stateless
@TransactionAttribute(NEVER)
public class AttemptLimiter {
  @Inject ShopAttempts attempts;
  @Inject Purchases purchases;
  @Inject Orders orders;
  @Inject PaymentCollections collections;
  @Inject Tenants tenants;
  @Inject BusinessClock clock;

  /**
   * Counts an attempt, or refuses it. The attempt is committed before the count is read, so
   * attempts that race all see each other.
   *
   * @param typedAddress an address that the shopper gave and has not proved
   * @return the attempt's id, for {@link #forgive}
   */
  public String admit(Shopper shopper, Limit limit, @Nullable String typedAddress) {
    return admit(shopper, limit, typedAddress, 1, List.of());
  }

  /**
   * Counts the start of a sale, or refuses it.
   *
   * @param weight how many times it counts
   * @param replaced the open checkouts that it takes over, which therefore do not count
   */
  public String admit(
      Shopper shopper,
      Limit limit,
      @Nullable String typedAddress,
      int weight,
      List<String> replaced) {
    TenantId tenant = shopper.tenant();
    String salt = tenants.get(tenant).referenceSalt();
    String network = "client " + networkOf(shopper.visit().client());
    String client = digest(salt, network);
    String address =
        digest(
            salt,
            typedAddress != null
                ? "typed " + typedAddress
                : shopper.email().map(email -> "own " + email).orElse(network));
    String id =
        attempts.add(new ShopAttempt(tenant, limit, client, address, weight, clock.now())).id();
    Predicate<Limit.Counts> allows =
        typedAddress == null && isKnown(shopper) ? limit::allowsKnownBuyer : limit::allowsStranger;
    if (!allows.test(attempts.count(tenant, limit, client, address, replaced))) {
      forgiveFinishedSales(tenant, limit, client);
      if (!allows.test(attempts.count(tenant, limit, client, address, replaced))) {
        forgive(id);
        throw limit.refusal();
      }
    }
    return id;
  }

  /**
   * Lets the attempts be forgiven once their sale is paid, since many buyers may share a client. A
   * checkout that is opened again counts once.
   */
  public void noteSale(TenantId tenant, List<String> attemptIds, String saleId) {
    attempts.noteSale(tenant, attemptIds, saleId);
  }

  /** Takes back an attempt that turned out to be honest. */
  public void forgive(String attemptId) {
    attempts.removeById(attemptId);
  }

  public void forgiveAddress(TenantId tenant, Limit limit, String typedAddress) {
    attempts.removeOfAddress(
        tenant, limit, digest(tenants.get(tenant).referenceSalt(), "typed " + typedAddress));
  }

  private void forgiveFinishedSales(TenantId tenant, Limit limit, String client) {
    for (ShopAttempt attempt : attempts.ofClient(tenant, limit, client)) {
      if (attempt.saleId().filter(id -> isFinished(tenant, limit, id)).isPresent()) {
        forgive(attempt.id());
      }
    }
  }

  /** A sale that was rolled back, as when the goods had sold out, has no order. */
  private boolean isFinished(TenantId tenant, Limit limit, String checkoutOrCollection) {
    String saleId =
        collections
            .find(tenant, checkoutOrCollection)
            .map(PaymentCollection::paymentId)
            .orElse(checkoutOrCollection);
    return orders.find(tenant, PaymentOrigin.orderIdOf(saleId)).map(limit::forgives).orElse(true);
  }

  /**
   * Anyone can prove an address of their own. It takes the seller's word, or money, to be known.
   */
  private boolean isKnown(Shopper shopper) {
    List<String> proved =
        Stream.concat(shopper.accounts().stream(), shopper.addressGuests().stream())
            .map(Buyer::id)
            .toList();
    return !proved.isEmpty()
        && (!proved.stream().allMatch(ShopCustomerIds::isMadeByShop)
            || purchases.heldBy(shopper.tenant(), proved).stream()
                .anyMatch(held -> held.paymentId() != null));
  }

  /** One IPv6 subscriber often has a whole /56. */
  static String networkOf(String client) {
    IPAddress address = new IPAddressString(client).getAddress();
    return address != null && address.isIPv6()
        ? address.toPrefixBlock(56).toCanonicalString()
        : client;
  }

  private static String digest(String salt, String text) {
    return DigestUtils.sha256Hex(salt + " " + text.toLowerCase(Locale.ROOT));
  }
}
