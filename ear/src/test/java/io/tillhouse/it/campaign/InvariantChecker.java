package io.tillhouse.it.campaign;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.sandbox.testing.Amount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks one seller's sales against the providers' own records, and lists each broken rule. */
final class InvariantChecker {
  /**
   * Money that a provider captured, apart from a fee that it added for the buyer, and how much of
   * it was refunded.
   */
  private record Charge(Amount amount, long buyerFee, long refunded) {}

  private final Seller seller;
  private final List<Charge> charges = new ArrayList<>();
  private final List<String> partlyPaid = new ArrayList<>();
  private final List<String> awaitingAPerson = new ArrayList<>();
  private final List<String> broken = new ArrayList<>();

  private InvariantChecker(Seller seller) {
    this.seller = seller;
    Map<String, Long> refunded = new HashMap<>();
    seller
        .square
        .refunds()
        .forEach(
            refund ->
                refunded.merge(
                    refund.path("payment_id").asText(),
                    refund.at("/amount_money/amount").asLong(),
                    Long::sum));
    seller
        .paystack
        .refunds()
        .forEach(
            refund ->
                refunded.merge(
                    refund.path("transaction").asText(),
                    refund.path("amount").asLong(),
                    Long::sum));
    for (JsonNode payment : seller.square.payments("COMPLETED")) {
      charges.add(
          new Charge(
              Amount.of(payment.path("total_money")),
              0,
              refunded.getOrDefault(payment.path("id").asText(), 0L)));
    }
    for (JsonNode payment : paidAtPaystack()) {
      charges.add(
          new Charge(
              Amount.ngn(payment.path("requested_amount").asLong()),
              payment.path("amount").asLong() - payment.path("requested_amount").asLong(),
              refunded.getOrDefault(payment.path("id").asText(), 0L)));
    }
  }

  static List<String> on(Seller seller, Collection<Outcome> all) {
    Map<Boolean, List<Outcome>> isArticle =
        all.stream()
            .filter(outcome -> outcome.sale().seller() == seller)
            .collect(
                Collectors.partitioningBy(outcome -> outcome.sale().kind() == Sale.Kind.ARTICLE));
    InvariantChecker checker = new InvariantChecker(seller);
    checker.judgeSales(isArticle.get(false));
    checker.judgeArticles(isArticle.get(true));
    checker.judgeAttention();
    checker.judgeWhatIsLeft();
    checker.judgeBuyersFees();
    checker.judgeBooks();
    checker.judgeAudit();
    checker.judgeEvents();
    return checker.broken;
  }

  private void judgeSales(List<Outcome> outcomes) {
    Map<Long, List<Charge>> byAmount =
        charges.stream().collect(groupingBy(charge -> charge.amount().minorUnits()));
    Map<String, Long> purchases = countBy("/purchases?status=active", "product_id");
    Map<String, Long> payments = countBy("/payments?status=completed", "customer_id");
    for (Outcome outcome : outcomes) {
      Sale sale = outcome.sale();
      List<Charge> taken = byAmount.getOrDefault(sale.amount(), List.of());
      long refunded = taken.stream().mapToLong(Charge::refunded).sum();
      boolean paid = !sale.isLeftPartlyPaid() && taken.size() * sale.amount() > refunded;
      if (sale.isLeftPartlyPaid() && !taken.isEmpty()) {
        partlyPaid.add(sale.name());
      }
      // A hold creates no purchase. Its app delivers the goods once the payment is completed.
      long goods =
          (sale.kind() == Sale.Kind.HOLD ? payments : purchases).getOrDefault(sale.name(), 0L);

      rule(taken.size() <= sale.charges(), "charged twice", sale);
      rule(!paid || goods >= sale.owners(), "charged without the goods", sale);
      rule(goods <= (paid ? sale.owners() : 0), "goods without a charge", sale);
      if (sale.kind() == Sale.Kind.CART || sale.kind() == Sale.Kind.COUPON_RACE) {
        judgeLimits(sale, taken.size());
      }
      rule(
          !outcome.bought() || taken.size() >= sale.parts(),
          "told paid, and not charged in full",
          sale);
      rule(
          outcome.bought() || taken.size() <= (sale.isLeftPartlyPaid() ? 1 : 0),
          "told not paid, and charged",
          sale);
      rule(
          outcome.bought() || sale.unlucky() || sale.kind() == Sale.Kind.COLLECTION,
          "a good card was turned away",
          sale);
      // A refund of all that is left also returns a fee that was added for the buyer.
      long fees = taken.stream().mapToLong(Charge::buyerFee).sum();
      boolean refundedAll = sale.kind() == Sale.Kind.REFUND && outcome.refunded() == sale.amount();
      long asked = outcome.refunded() + (refundedAll ? fees : 0);
      rule(refunded <= taken.size() * sale.amount() + fees, "refunded more than was paid", sale);
      rule(refunded == asked, "refunded " + refunded + " for " + asked, sale);
    }
  }

  /** Each charge has used the coupon once, and a cart's buyer has one of its two units left. */
  private void judgeLimits(Sale sale, int charges) {
    Answer coupon = seller.app.get("/coupons/" + sale.name());
    rule(
        coupon.number("times_redeemed") == charges && coupon.number("times_held") == 0,
        "miscounted the coupon of " + sale,
        coupon.body());
    if (sale.kind() == Sale.Kind.CART) {
      long units =
          seller.app.list("/purchases?status=active&product_id=" + sale.itemId()).stream()
              .mapToLong(purchase -> purchase.number("quantity"))
              .sum();
      long left = seller.app.get("/products/" + sale.itemId()).number("stock_left");
      rule(
          units == charges && left == 2 - units,
          units + " units owned and " + left + " in stock",
          sale);
    }
  }

  /**
   * All articles have the same price, so a charge cannot be matched to its article. Only the number
   * of charges is checked.
   */
  private void judgeArticles(List<Outcome> outcomes) {
    List<String> published = seller.app.each("/articles", "title").stream().sorted().toList();
    List<String> bought =
        outcomes.stream().filter(Outcome::bought).map(each -> each.sale().name()).sorted().toList();
    long taken =
        charges.stream().filter(each -> each.amount().minorUnits() == Seller.ARTICLE_PRICE).count();

    rule(published.equals(bought), "published other articles than were bought", published);
    rule(taken == published.size(), "charges for " + published.size() + " articles", taken);
  }

  /** Each part payment whose rest never came needs attention once, and nothing else does. */
  private void judgeAttention() {
    List<String> unreported = new ArrayList<>(partlyPaid);
    for (Answer item : seller.app.list("/attention")) {
      boolean expected =
          item.text("reason").equals("amount_mismatch")
              && unreported.remove(
                  seller.app.get("/payments/" + item.text("object_id")).text("customer_id"));
      rule(expected, "needs attention", item.body());
      if (expected) {
        awaitingAPerson.add(item.text("object_id"));
      }
    }
    unreported.forEach(name -> broken.add("partly paid, and nobody was told: " + name));
  }

  /** A fee that Paystack added for the buyer shows on the payment, and is no cost to the seller. */
  private void judgeBuyersFees() {
    long added = 0;
    long fees = 0;
    for (JsonNode payment : paidAtPaystack()) {
      added += payment.path("amount").asLong() - payment.path("requested_amount").asLong();
      fees += payment.path("fees").asLong();
    }
    long shown =
        seller.app.list("/payments?status=completed").stream()
            .mapToLong(payment -> payment.number("buyer_fee_amount"))
            .sum();
    long booked =
        seller.app.list("/balance").stream()
            .filter(balance -> balance.text("currency").equals("NGN"))
            .mapToLong(balance -> balance.number("fees"))
            .sum();
    rule(shown == added, "buyers' fees are shown as " + shown, added);
    rule(booked == fees - added, "Paystack's fees are booked as " + booked, fees - added);
  }

  private List<JsonNode> paidAtPaystack() {
    return seller.paystack.payments().stream()
        .filter(payment -> payment.path("stage").asText().equals("PAID"))
        .toList();
  }

  private void judgeWhatIsLeft() {
    seller.square.heldAmounts().forEach(hold -> broken.add("hold left behind: " + hold));

    for (String status : List.of("pending", "processing", "approved", "confirmed", "canceling")) {
      seller
          .app
          .each("/payments?status=" + status, "id")
          .forEach(id -> broken.add("still " + status + ": " + id));
    }
  }

  private void judgeBooks() {
    Map<String, Long> sums = new HashMap<>();
    seller
        .app
        .list("/ledger/entries")
        .forEach(
            entry -> sums.merge(entry.text("transaction_id"), entry.number("amount"), Long::sum));
    sums.forEach((id, sum) -> rule(sum == 0, "ledger transaction out of balance", id));

    List<Answer> balances = seller.app.list("/balance");
    for (var inCurrency :
        charges.stream().collect(groupingBy(each -> each.amount().currency())).entrySet()) {
      List<Long> atProvider =
          List.of(
              inCurrency.getValue().stream().mapToLong(each -> each.amount().minorUnits()).sum(),
              inCurrency.getValue().stream().mapToLong(Charge::refunded).sum());
      List<Long> booked =
          balances.stream()
              .filter(balance -> balance.text("currency").equals(inCurrency.getKey()))
              .flatMap(
                  balance ->
                      Stream.of(
                          balance.number("sales") + reported(balance, "tax_collected"),
                          balance.number("refunds") + reported(balance, "tax_returned")))
              .toList();
      rule(booked.equals(atProvider), "sales and refunds are booked as " + booked, atProvider);
    }
  }

  /** Sales and refunds are booked net of the tax that the report gives. */
  private long reported(Answer balance, String field) {
    return seller
        .app
        .get("/reports/tax?from=2000-01-01&to=2999-01-01")
        .json()
        .path("data")
        .valueStream()
        .filter(rate -> rate.path("currency").asText().equals(balance.text("currency")))
        .mapToLong(rate -> rate.path(field).asLong())
        .sum();
  }

  /** The audit lists a part payment that bought nothing, until a person has dealt with it. */
  private void judgeAudit() {
    List<String> unlisted = new ArrayList<>(awaitingAPerson);
    Answer audit =
        Client.operatorOf(seller.app.server()).get("/audit?tenant_id=" + seller.app.tenantId());
    for (JsonNode difference : audit.expect(200).json().path("differences")) {
      rule(
          difference.path("detail").asText().endsWith("delivered nothing")
              && unlisted.remove(difference.path("object_id").asText()),
          "audit",
          difference);
    }
    unlisted.forEach(id -> broken.add("partly paid, and the audit is silent: " + id));
  }

  private void judgeEvents() {
    List<Answer> events = seller.app.list("/webhooks/events");
    events.forEach(
        event -> rule(seller.heard.contains(event.id()), "event never arrived", event.id()));
    long announced =
        events.stream().filter(event -> event.text("type").equals("payment.completed")).count();
    rule(
        announced == charges.size(),
        "payment.completed for " + charges.size() + " charges",
        announced);
  }

  private Map<String, Long> countBy(String path, String field) {
    return seller.app.each(path, field).stream().collect(groupingBy(String::valueOf, counting()));
  }

  private void rule(boolean holds, String otherwise, Object about) {
    if (!holds) {
      broken.add(otherwise + ": " + about);
    }
  }
}
