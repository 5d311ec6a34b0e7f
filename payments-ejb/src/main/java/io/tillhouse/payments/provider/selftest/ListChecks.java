package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.HoldCalls;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.SearchCalls;
import io.tillhouse.payments.provider.Source;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks of the lists and look-ups by which Tillhouse makes up for lost replies and webhooks. */
public final class ListChecks {
  public static final Check LISTING =
      new Check(
          "listing",
          "Listing",
          "A new payment and its refund appear in the lists that reconciliation and the audit read.",
          "A buyer whose webhook is lost would be charged and not get the goods, and the audit would not show it.",
          ListChecks::listing);

  public static final Check CHANGED_PAYMENTS =
      new Check(
          "changed_payments",
          "Listing by change",
          "A hold that is captured later appears among the payments that changed after it was made.",
          "If its webhook is lost, a hold that is captured or voided at the provider would go unnoticed.",
          ListChecks::changedPayments);

  public static final Check PAGING =
      new Check(
          "paging",
          "Paging",
          "With one payment on each page, following the pages finds each of three new payments.",
          "On a busy day, payments beyond the first page would be missed.",
          ListChecks::paging);

  public static final Check LOST_REPLY =
      new Check(
          "lost_charge_reply",
          "A charge whose reply is lost",
          "The payment can be found from our request alone.",
          "Tillhouse would give up on a sale, or send it again, although the buyer was charged.",
          ListChecks::lostReply);

  public static final Check UNKNOWN_PAYMENT =
      new Check(
          "unknown_payment",
          "A charge that never arrived",
          "Asked for a payment that does not exist, the provider clearly says that it has none.",
          "A charge that never reached the provider would stay pending, and block the buyer's next attempt.",
          ListChecks::unknownPayment);

  private ListChecks() {}

  private static String listing(TestAccount account) {
    Gateway gateway = account.gateway();
    Instant since = account.environment().now().minus(TestAccount.CLOCK_MARGIN);
    PaymentFact paid = account.prepare(account.newCharge());
    awaitListed(
        account,
        "new payments",
        paid.id(),
        ids -> gateway.eachPaymentCreatedSince(since, account.location(), p -> ids.accept(p.id())));
    awaitListed(
        account,
        "changed payments",
        paid.id(),
        ids -> gateway.eachPaymentChangedSince(since, account.location(), p -> ids.accept(p.id())));
    String refundId = RefundChecks.prepare(account, paid).id();
    awaitListed(
        account,
        "refunds",
        refundId,
        ids -> gateway.eachRefundChangedSince(since, refund -> ids.accept(refund.id())));
    return "Payment %s and refund %s are listed.".formatted(paid.id(), refundId);
  }

  private static String changedPayments(TestAccount account) {
    account.skipIfFailed(LISTING);
    HoldCalls holds = HoldChecks.holdsOf(account);
    PaymentFact held = account.prepare(account.newHold());
    Instant created = timeOf(held);
    // A provider may count whole seconds.
    account.environment().pause(Duration.ofSeconds(2));
    Instant changed = given("a capture", () -> holds.capture(held.id())).changedAt();
    Instant since = created.plusSeconds(1);
    require(
        changed != null && changed.isAfter(since),
        "The capture did not move the payment's time of change.");
    awaitListed(
        account,
        "changed payments",
        held.id(),
        ids ->
            account
                .gateway()
                .eachPaymentChangedSince(since, account.location(), p -> ids.accept(p.id())));
    return "Payment " + held.id() + " is listed.";
  }

  private static Instant timeOf(PaymentFact payment) {
    return Optional.ofNullable(payment.createdAt())
        .orElseThrow(() -> new CheckSkipped("It needs a payment that has a time."));
  }

  private static String paging(TestAccount account) {
    account.skipIfFailed(LISTING);
    List<PaymentFact> made =
        Stream.generate(() -> account.prepare(account.newCharge())).limit(3).toList();
    Instant since = timeOf(made.get(0)).minusSeconds(1);
    List<String> ids = made.stream().map(PaymentFact::id).toList();
    if (account
        .await(
            () ->
                Optional.of(listed(account, account.gateway(), since))
                    .filter(all -> all.containsAll(ids)))
        .isEmpty()) {
      throw new CheckFailed("The list did not have all three " + account.withinTheWait() + ".");
    }
    int callsBefore = account.environment().callsMade();
    List<String> paged =
        listed(account, account.provider().connectWithPagesOfOne(account.credentials()), since);
    int pages = account.environment().callsMade() - callsBefore;
    require(
        paged.containsAll(ids),
        "The pages had %d of the three.".formatted(ids.stream().filter(paged::contains).count()));
    if (pages < made.size()) {
      throw new CheckSkipped("The provider ignored the page size.");
    }
    return "All three were found, in %d calls.".formatted(pages);
  }

  private static String lostReply(TestAccount account) {
    Gateway gateway = account.gateway();
    ChargeRequest request = account.newCharge();
    PaymentFact paid = account.prepare(request);
    PaymentFact found =
        account
            .await(() -> gateway.findPayment(request))
            .orElseThrow(
                () ->
                    new CheckFailed(
                        "Payment %s was not found %s."
                            .formatted(paid.id(), account.withinTheWait())));
    require(found.id().equals(paid.id()), "It found payment " + found.id() + ", not " + paid.id());
    requireState(found, State.COMPLETED, paid.amount());
    gateway.search().ifPresent(search -> requireInSharedSearch(account, search, request));
    return "Payment " + paid.id() + " was found.";
  }

  /** That search resumes at the last payment that it read, so it relies on their order. */
  private static void requireInSharedSearch(
      TestAccount account, SearchCalls search, ChargeRequest request) {
    List<SearchCalls.Listed> listed = new ArrayList<>();
    search.eachPaymentBetween(
        request.madeAt().minus(TestAccount.CLOCK_MARGIN),
        request.madeAt().plus(TestAccount.CLOCK_MARGIN),
        account.location(),
        listed::add);
    require(
        listed.stream().anyMatch(payment -> request.key().equals(payment.key())),
        "The payment is not in the list of the period in which it was made.");
    List<Instant> times =
        listed.stream().flatMap(each -> Stream.ofNullable(each.createdAt())).toList();
    require(
        Comparators.isInOrder(times, Comparator.naturalOrder()),
        "The provider did not list the oldest payment first, as it was asked to.");
  }

  private static String unknownPayment(TestAccount account) {
    ChargeRequest unsent = account.newCharge(new Source("unsent", null, null), account.price());
    account
        .gateway()
        .findPayment(unsent)
        .or(() -> account.gateway().fetchPayment(unsent.key()))
        .ifPresent(
            found -> {
              throw new CheckFailed("It showed one. " + describe(found));
            });
    return "The provider has no such payment.";
  }

  private static List<String> listed(TestAccount account, Gateway gateway, Instant since) {
    List<String> ids = new ArrayList<>();
    gateway.eachPaymentCreatedSince(since, account.location(), payment -> ids.add(payment.id()));
    return ids;
  }

  private static void awaitListed(
      TestAccount account, String list, String id, Consumer<Consumer<String>> readIds) {
    Optional<String> listed =
        account.await(
            () -> {
              Set<String> ids = new HashSet<>();
              readIds.accept(ids::add);
              return Optional.of(id).filter(ids::contains);
            });
    require(
        listed.isPresent(),
        "The list of %s did not have %s %s.".formatted(list, id, account.withinTheWait()));
  }
}
