package io.tillhouse.catalog.shopper;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Applies each {@link Limit} across all nodes, by counting rows in the database. */
@Stateless
@TransactionAttribute(NEVER)
public class AttemptLimiter {
  @Inject ShopAttempts attempts;
  @Inject Purchases purchases;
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
    String id = attempts.add(new ShopAttempt(tenant, limit, client, address, clock.now())).id();
    Limit.Counts counts = attempts.count(tenant, limit, client, address);
    boolean isKnown = typedAddress == null && isKnown(shopper);
    if (!(isKnown ? limit.allowsKnownBuyer(counts) : limit.allowsStranger(counts))) {
      forgive(id);
      throw limit.refusal();
    }
    return id;
  }

  /** Takes back an attempt that turned out to be honest. */
  public void forgive(String attemptId) {
    attempts.removeById(attemptId);
  }

  public void forgiveAddress(TenantId tenant, Limit limit, String typedAddress) {
    attempts.removeOfAddress(
        tenant, limit, digest(tenants.get(tenant).referenceSalt(), "typed " + typedAddress));
  }

  /** Anyone can prove an address of their own, so that alone does not make a buyer known. */
  private boolean isKnown(Shopper shopper) {
    return shopper.isSignedIn()
        && (requireNonNull(shopper.pass()).customerId() != null
            || !purchases.heldBy(shopper.tenant(), shopper.customers()).isEmpty());
  }

  /** One IPv6 subscriber has a whole /64. */
  static String networkOf(String client) {
    IPAddress address = new IPAddressString(client).getAddress();
    return address != null && address.isIPv6()
        ? address.toPrefixBlock(64).toCanonicalString()
        : client;
  }

  private static String digest(String salt, String text) {
    return DigestUtils.sha256Hex(salt + " " + text.toLowerCase(Locale.ROOT));
  }
}
