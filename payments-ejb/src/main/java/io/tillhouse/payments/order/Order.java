package io.tillhouse.payments.order;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOrigin;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one sale is for. Payments pay towards the order, and {@link Tenders} says when it is paid.
 *
 * <pre>
 * open ──► paid ◄──► closed
 *   │                  ▲
 *   ├──────────────────┘
 *   └────► canceled ──► paid, if staff grant it
 * </pre>
 *
 * The status says what the buyer should have, and {@link Handover} what the buyer has. While the
 * two disagree, the order has work for the {@link OrderWorker}.
 */
@Entity
@Table(name = "sale_order")
public class Order extends JobEntity {
  /** Where the sale stands. */
  public enum Status {
    OPEN,
    /** The buyer has earned the goods. In a plan, that can be before the last instalment. */
    PAID,
    /**
     * Tillhouse or the provider ended this way of paying, or the money has gone back. A payment in
     * full still buys the goods.
     */
    CLOSED,
    /**
     * The seller canceled the sale, or its time ran out. Money that comes now waits for a person.
     */
    CANCELED
  }

  /** How the sale was started. */
  public enum Origin {
    DIRECT,
    CHECKOUT,
    COLLECTION,
    PLAN
  }

  /** How far the goods have been handed over. It is always {@code NONE} if there are no goods. */
  enum Handover {
    NONE,
    RESERVED,
    /** The work was done while the card was held, and is still hidden. */
    PREPARED,
    DELIVERED
  }

  private String saleId;

  @Enumerated(EnumType.STRING)
  private Origin origin;

  private OrderContents contents;
  private @Nullable String customerId;
  private @Nullable String coupon;

  @Enumerated(EnumType.STRING)
  private Status status;

  /**
   * The payment that stands for the sale. In a closed order, it is waiting to get the goods back. A
   * free order has no payment, and its checkout stands for it.
   */
  private @Nullable String paidBy;

  private boolean grantedByStaff;

  @Enumerated(EnumType.STRING)
  private Handover handover;

  /** The payment that the delivered goods name. */
  private @Nullable String deliveredFor;

  /** The units that have been refunded by line, as JSON. */
  private String refundedLines = "[]";

  /** How many entries of {@link #refundedLines} the goods have followed. */
  private int linesTakenBack;

  private int failures;

  /** The object of the attention item that the failures have raised. */
  private @Nullable String reportedAs;

  protected Order() {}

  Order(TenantId tenant, String saleId, Origin origin, SaleTerms terms, Instant now) {
    super(PaymentOrigin.orderIdOf(saleId), tenant, now);
    this.saleId = saleId;
    this.origin = origin;
    this.contents = new OrderContents(terms.price(), terms.goods(), terms.pricing());
    this.customerId = terms.customerId();
    this.coupon = contents.priced().map(PricedOrder::coupon).orElse(null);
    this.status = Status.OPEN;
    this.handover = Handover.NONE;
  }

  void markPaid(String paymentId) {
    status = Status.PAID;
    paidBy = paymentId;
  }

  void markGrantedByStaff(String paymentId) {
    grantedByStaff = true;
    markPaid(paymentId);
  }

  /**
   * Ends the sale. The goods of a plain charge are the app's own. Tillhouse cannot tell whether the
   * app has charged for them again, so late money for them always waits for a person.
   */
  void end(Status ending) {
    status = origin == Origin.DIRECT && contents.goods() == null ? Status.CANCELED : ending;
    paidBy = null;
    grantedByStaff = false;
  }

  /** Records that a late payment covers the price, while another sale may have the goods. */
  void markClaimedBy(String paymentId) {
    paidBy = paymentId;
  }

  void markLinesRefunded(List<RefundedLine> more) {
    refundedLines = Json.write(Stream.concat(refundedLines().stream(), more.stream()).toList());
  }

  void markLinesTakenBack() {
    linesTakenBack = refundedLines().size();
  }

  /** An order that has ended and is paid again is for all its lines again. */
  void restoreLines() {
    refundedLines = "[]";
    linesTakenBack = 0;
  }

  /** Whether every line that cost something has been refunded by line, and a free one is left. */
  boolean hasOnlyFreeLinesLeft() {
    List<RefundedLine> refunded = refundedLines();
    if (status != Status.PAID || refunded.isEmpty()) {
      return false;
    }
    List<PricedLine> left =
        priced().orElseThrow().lines().stream()
            .filter(line -> OrderBalance.unitsLeft(line, refunded) > 0)
            .toList();
    return !left.isEmpty() && left.stream().allMatch(line -> line.total() == 0);
  }

  boolean hasLinesToTakeBack() {
    return linesTakenBack < refundedLines().size();
  }

  void markHandover(Handover reached) {
    handover = reached;
    deliveredFor = reached == Handover.DELIVERED ? paidBy : null;
  }

  /** Schedules the worker if the goods lag behind the status, and otherwise clears its work. */
  void reschedule(Instant now) {
    if (!isClaimed() && !goodsLag()) {
      failures = 0;
      reportedAs = null;
      unschedule();
    } else if (dueAt() == null) {
      scheduleWork(now);
    }
  }

  int countFailure() {
    return ++failures;
  }

  /**
   * The worker goes on trying. The work no longer counts as owed, or it would be reported twice.
   */
  String markReported(Instant now) {
    reportedAs = requireNonNullElse(paidBy, requireNonNullElse(deliveredFor, saleId));
    scheduleCheck(now);
    return reportedAs;
  }

  Optional<String> reportedAs() {
    return Optional.ofNullable(reportedAs);
  }

  /** Whether a plan can count the payment: it took what it asked for, in the order's currency. */
  public boolean takesAsInstallment(Payment payment) {
    return payment.isInCurrencyOf(total()) && payment.captured().covers(payment.price());
  }

  boolean canBePaidLate() {
    return status == Status.CLOSED && paidBy == null && !Pseudonyms.isPseudonym(customerId);
  }

  boolean isClaimed() {
    return status == Status.CLOSED && paidBy != null;
  }

  /** Whether goods are still to be delivered, moved to another payment, or taken back. */
  boolean goodsLag() {
    return switch (status) {
      case OPEN -> false;
      case PAID ->
          contents.goods() != null
              && (!Objects.equals(deliveredFor, paidBy) || hasLinesToTakeBack());
      case CLOSED, CANCELED -> handover != Handover.NONE;
    };
  }

  public Status status() {
    return status;
  }

  public Origin origin() {
    return origin;
  }

  /** The id of the checkout or the plan, or else of the order's only payment. */
  public String saleId() {
    return saleId;
  }

  public Money total() {
    return contents.price();
  }

  public Optional<String> paidBy() {
    return Optional.ofNullable(paidBy);
  }

  public boolean isGrantedByStaff() {
    return grantedByStaff;
  }

  Optional<String> deliveredFor() {
    return Optional.ofNullable(deliveredFor);
  }

  Handover handover() {
    return handover;
  }

  public @Nullable String customerId() {
    return customerId;
  }

  public @Nullable Goods goods() {
    return contents.goods();
  }

  /** The lines and their prices, if the order is for products. */
  public Optional<PricedOrder> priced() {
    return contents.priced().map(priced -> priced.withId(id()));
  }

  public Optional<String> coupon() {
    return Optional.ofNullable(coupon);
  }

  public boolean isTaxed() {
    return contents.priced().filter(priced -> !priced.taxes().isEmpty()).isPresent();
  }

  public boolean isFree() {
    return total().amount() == 0;
  }

  public List<RefundedLine> refundedLines() {
    return List.of(Json.read(refundedLines, RefundedLine[].class));
  }

  /** The goods that the order is for, without the units that are refunded. */
  public List<Sale> sales() {
    return salesAfter(refundedLines());
  }

  /** Like {@link #sales}, but with the refunded units that are still to be taken back. */
  List<Sale> salesBeforeTakingBack() {
    return salesAfter(refundedLines().subList(0, linesTakenBack));
  }

  public boolean isFor(Goods wanted) {
    return sales().stream().anyMatch(sale -> sale.goods().equals(wanted));
  }

  private List<Sale> salesAfter(List<RefundedLine> refunded) {
    return contents.unitsAfter(refunded).entrySet().stream()
        .map(units -> new Sale(tenant(), saleId, units.getKey(), customerId, units.getValue()))
        .toList();
  }
}
