package io.tillhouse.payments.checkout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.input.Urls;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An offer that a buyer can pay on the provider's page.
 *
 * <p>A checkout is open as soon as it is stored, and then gets its payment link from the provider.
 * It is paid when its order is, which can take several payments, and can happen after the checkout
 * has ended.
 *
 * <p>A checkout that expires or is canceled first starts closing. It stays open until its link has
 * been deleted and the link's order has been read, because the buyer may have paid a moment before.
 *
 * <p>An external checkout has no link. The app starts the sale with the provider itself, and the
 * checkout only waits for the provider's webhooks.
 */
@Entity
public class Checkout extends JobEntity implements AccountScoped {
  public static final String ID_PREFIX = "chk";

  private @Nullable String accountId;
  private String provider;
  private SaleTerms terms;
  private String itemName;

  /**
   * The redirect URL, encrypted because it may sign the buyer in. It is cleared once it has been
   * copied into the stored link request.
   */
  private @Nullable String sealedRedirect;

  @Enumerated(EnumType.STRING)
  private CheckoutStatus status;

  @Enumerated(EnumType.STRING)
  private @Nullable CheckoutStatus closingAs;

  /** Whether Tillhouse is closing the checkout by itself, rather than the seller or its expiry. */
  private boolean givesWay;

  /** A hash of the redirect URL that the app asked for, which tells a repeat from a new request. */
  private @Nullable String redirectHash;

  private @Nullable String sealedRequest;
  private @Nullable String linkId;

  @Column(name = "order_id")
  private @Nullable String providerOrderId;

  private @Nullable String url;
  private @Nullable String refusal;

  /** Null for a refusal that an earlier release stored, which named no field. */
  private @Nullable String refusalCode;

  private @Nullable String paymentId;
  private Instant expiresAt;
  private boolean savesCard;

  /** See {@link CheckoutCommand#isCart}. */
  private boolean cart;

  private boolean externalSale;
  private @Nullable String providerPaymentId;

  /**
   * True from when the app names the provider's payment until the earlier webhooks about that
   * payment have been replayed.
   */
  private boolean catchingUp;

  private long version;

  protected Checkout() {}

  /** A checkout that is free has no account. */
  Checkout(
      TenantId tenant,
      @Nullable String accountId,
      String provider,
      SaleTerms terms,
      String itemName,
      Instant now,
      Duration ttl) {
    super(Ids.next(ID_PREFIX), tenant, now);
    this.accountId = accountId;
    this.provider = provider;
    this.terms = terms;
    this.itemName = itemName;

    this.status = CheckoutStatus.OPEN;
    this.expiresAt = now.plus(ttl);
    scheduleWork(now);
  }

  void keepCard(boolean wanted) {
    savesCard = wanted;
  }

  void openAs(CheckoutCommand command, SecretCipher cipher) {
    String address =
        command.redirectUrl() == null ? command.defaultRedirectUrl() : command.redirectUrl();
    if (address != null) {
      sealedRedirect = cipher.seal(id(), Urls.strict(address));
    }
    redirectHash = command.redirectHash();
    cart = command.isCart();
  }

  public boolean savesCard() {
    return savesCard;
  }

  void markExternal() {
    externalSale = true;
    scheduleCheck(expiresAt);
  }

  /**
   * Records which of the provider's payments belongs to this checkout. This is allowed even after
   * the checkout has ended, so that late money is still recorded.
   */
  void namePayment(String id, Instant now) {
    if (providerPaymentId == null) {
      providerPaymentId = id;
      catchingUp = true;
      version++;
      scheduleWork(now);
    } else if (!providerPaymentId.equals(id)) {
      throw Errors.INVALID_STATE.at(
          "provider_payment_id", "provider_payment_id is set once, and this checkout has another.");
    }
  }

  /** The id of the provider's payment whose stored webhooks still have to be replayed, if any. */
  Optional<String> paymentToCatchUpOn() {
    return Optional.ofNullable(catchingUp ? providerPaymentId : null);
  }

  void markCaughtUp() {
    catchingUp = false;
    if (!isOpen()) {
      unschedule();
    } else if (!isClosing()) {
      scheduleCheck(expiresAt);
    }
  }

  Optional<String> redirectUrl(SecretCipher cipher) {
    return Optional.ofNullable(sealedRedirect)
        .map(stored -> cipher.open(id(), stored, String.class));
  }

  /** Stores the request to send, unless another worker has already replaced {@code previous}. */
  void storeRequest(LinkRequest request, @Nullable LinkRequest previous, SecretCipher cipher) {
    if (awaitsLink() && request(cipher).equals(Optional.ofNullable(previous))) {
      sealedRequest = cipher.seal(id(), request);
      sealedRedirect = null;
    }
  }

  /**
   * Stores the provider's link. A link that arrives after the checkout has started closing, or
   * already has a link, is dropped and never shown to anyone.
   */
  void attach(Gateway.Link link) {
    if (awaitsLink()) {
      linkId = link.id();
      providerOrderId = link.orderId();
      url = link.url();
      version++;
      sealedRequest = null;
      scheduleCheck(expiresAt);
    }
  }

  void markRefused(Failure why, Instant now) {
    if (awaitsLink()) {
      refusal = why.message();
      refusalCode = why.code();
      startClosing(CheckoutStatus.CANCELED, now);
    }
  }

  void startClosing(CheckoutStatus ending, Instant now) {
    if (isOpen() && closingAs == null) {
      closingAs = ending;
      scheduleWork(now);
    }
  }

  /** The seller's word counts even if Tillhouse had begun to close the checkout already. */
  void cancel(Instant now) {
    givesWay = false;
    startClosing(CheckoutStatus.CANCELED, now);
  }

  /** Starts closing because the buyer pays another way, or can pay no more here. */
  void giveWay(Instant now) {
    givesWay = givesWay || canBeReused(now);
    startClosing(isPastExpiry(now) ? CheckoutStatus.EXPIRED : CheckoutStatus.CANCELED, now);
  }

  /** Has the worker ask the provider whether the buyer can still pay the rest. */
  void markUnderpaid(Instant now) {
    if (isOpen() && !hasPendingWork()) {
      scheduleWork(now);
    }
  }

  boolean isExternal() {
    return externalSale;
  }

  boolean isMarkedUnderpaid() {
    return isOpen() && !isClosing() && linkId != null && hasPendingWork();
  }

  void awaitRest() {
    if (isMarkedUnderpaid()) {
      scheduleCheck(expiresAt);
    }
  }

  /** What the checkout's order becomes when the checkout closes unpaid. */
  Order.Status orderEnding() {
    return givesWay ? Order.Status.CLOSED : Order.Status.CANCELED;
  }

  void markClosed() {
    if (!isOpen()) {
      throw new IllegalStateException(id() + " has already ended");
    }
    end(requireNonNull(closingAs));
  }

  void markPaid(@Nullable String byPayment) {
    paymentId = byPayment;
    end(CheckoutStatus.PAID);
  }

  @Override
  public String accountId() {
    return requireNonNull(accountId);
  }

  public CheckoutStatus status() {
    return status;
  }

  public boolean isOpen() {
    return status == CheckoutStatus.OPEN;
  }

  boolean canBeReused(Instant now) {
    return isOpen() && !isClosing() && !isPastExpiry(now);
  }

  public boolean isPastExpiry(Instant now) {
    return !now.isBefore(expiresAt);
  }

  public boolean isClosing() {
    return isOpen() && closingAs != null;
  }

  public boolean awaitsLink() {
    return isOpen() && closingAs == null && linkId == null && !externalSale;
  }

  /** The provider's id of the order behind the link. Unlike the link, it survives an erasure. */
  public Optional<String> providerOrderId() {
    return Optional.ofNullable(providerOrderId);
  }

  Optional<Gateway.Link> link() {
    return Optional.ofNullable(linkId)
        .map(id -> new Gateway.Link(id, requireNonNull(providerOrderId), requireNonNull(url)));
  }

  Optional<LinkRequest> request(SecretCipher cipher) {
    return Optional.ofNullable(sealedRequest)
        .map(stored -> cipher.open(id(), stored, LinkRequest.class));
  }

  Optional<Refusal> refusal() {
    String code = requireNonNullElse(refusalCode, Errors.PROVIDER_REJECTED.code());
    return Optional.ofNullable(refusal)
        .map(message -> new Failure(code, message).asRefusal(null, terms.goods()));
  }

  @Nullable String redirectHash() {
    return redirectHash;
  }

  boolean isCart() {
    return cart;
  }

  public Money price() {
    return terms.price();
  }

  String customerId() {
    return requireNonNull(terms.customerId());
  }

  SaleTerms terms() {
    return terms;
  }

  String provider() {
    return provider;
  }

  public CheckoutView view() {
    Labels labels = terms.labels();
    return new CheckoutView(
        id(),
        url,
        status,
        price().amount(),
        price().currency(),
        paymentId,
        provider,
        providerPaymentId,
        customerId(),
        Goods.productId(terms.goods()),
        itemName,
        labels.reference(),
        labels.pairs(),
        expiresAt,
        createdAt(),
        version,
        terms.order(id()));
  }

  private void end(CheckoutStatus ending) {
    status = ending;
    version++;
    sealedRedirect = null;
    sealedRequest = null;
    if (!catchingUp) {
      unschedule();
    }
  }
}
