package io.tillhouse.payments.inbound.notice;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.provider.Figure;
import io.tillhouse.payments.provider.Notice;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Tells a person about money that a reporter has taken and that matches no checkout. The attention
 * item closes once the money is matched, or has been refunded in full.
 */
@Stateless
@TransactionAttribute(NEVER)
public class UnmatchedNotices {
  /** Amounts that state no currency can still be compared with each other, in any one currency. */
  private static final String ANY_CURRENCY = "USD";

  @Inject SaleNotices saleNotices;
  @Inject Payments payments;
  @Inject ProviderAccounts accounts;
  @Inject AttentionItems attention;
  @Inject Transactions transactions;

  /**
   * Opens or closes the item for one of the provider's sales. It looks again after opening one,
   * because a thread that matched the sale meanwhile found no item to close.
   *
   * @param saleId the provider's id for the payment, or the reference of a plan
   * @param stored reads the notices about that sale, oldest first
   */
  public void review(
      ProviderAccount account, String saleId, Supplier<List<ReceivedNotice>> stored) {
    List<ReceivedNotice> notices = stored.get();
    List<ReceivedNotice> money = moneyIn(notices);
    if (!money.isEmpty() && !closeIfExplained(account, saleId, notices)) {
      String detail = describe(money.get(money.size() - 1).notice());
      transactions.run(
          () ->
              attention.raise(
                  account.tenant(), Reason.UNKNOWN_PAYMENT, saleId, detail, lastNewMoney(money)));
      closeIfExplained(account, saleId, stored.get());
    }
  }

  /** Tenants that share a secret get each other's webhooks, so either one's checkout will do. */
  private boolean closeIfExplained(
      ProviderAccount account, String saleId, List<ReceivedNotice> notices) {
    List<ProviderAccount> receivers =
        Stream.concat(Stream.of(account), accounts.sharingKeyWith(account).stream()).toList();
    boolean matched =
        receivers.stream()
            .anyMatch(
                receiver ->
                    moneyIn(notices).stream().anyMatch(money -> matches(receiver, money.notice())));
    if (!matched && !isRefundedInFull(notices)) {
      return false;
    }
    for (ProviderAccount each : receivers) {
      transactions.run(() -> attention.withdraw(each.tenant(), saleId, Reason.UNKNOWN_PAYMENT));
    }
    return true;
  }

  private boolean matches(ProviderAccount account, Notice notice) {
    return notice instanceof Notice.OfSale sale
        ? saleNotices.checkoutOf(account, sale).isPresent()
        : payments.byProviderId(account, notice.paymentId()).isPresent();
  }

  /** A promise to collect takes no money, but one that names a checkout has lost its way too. */
  private static List<ReceivedNotice> moneyIn(List<ReceivedNotice> notices) {
    return notices.stream()
        .filter(
            each ->
                amountOf(each.notice()).isPresent()
                    || (each.notice() instanceof Notice.Financed promise
                        && Ids.isOfType(Checkout.ID_PREFIX, promise.reference())))
        .toList();
  }

  private static Optional<Figure> amountOf(Notice notice) {
    if (notice instanceof Notice.Paid paid) {
      return Optional.of(paid.amount());
    } else if (notice instanceof Notice.InstallmentPaid part) {
      return Optional.of(part.amount());
    } else if (notice instanceof Notice.Settled settled) {
      return Optional.of(settled.amount());
    } else if (notice instanceof Notice.Financed plan && plan.deposit() != Notice.Deposit.NONE) {
      return Optional.ofNullable(plan.total());
    }
    return Optional.empty();
  }

  /** A further instalment reopens an item that a person has resolved, but a repeat does not. */
  private static Instant lastNewMoney(List<ReceivedNotice> money) {
    Set<String> seen = new HashSet<>();
    Instant last = Instant.MIN;
    for (ReceivedNotice each : money) {
      if (each.notice() instanceof Notice.InstallmentPaid part && seen.add(part.paymentId())) {
        last = each.receivedAt();
      }
    }
    return last;
  }

  private static boolean isRefundedInFull(List<ReceivedNotice> notices) {
    Money paid =
        notices.stream()
            .map(ReceivedNotice::notice)
            .filter(Notice.Paid.class::isInstance)
            .flatMap(notice -> amountOf(notice).stream())
            .flatMap(amount -> amount.exactly(ANY_CURRENCY).stream())
            .findFirst()
            .orElse(null);
    if (paid == null) {
      return false;
    }
    Map<String, Long> refunds = new HashMap<>();
    for (ReceivedNotice each : notices) {
      if (each.notice() instanceof Notice.Refunded refund) {
        refund
            .amount()
            .exactly(paid.currency())
            .filter(paid::covers)
            .ifPresent(amount -> refunds.putIfAbsent(refund.refundId(), amount.amount()));
      }
    }
    return refunds.values().stream().mapToLong(Long::longValue).sum() >= paid.amount();
  }

  /** The sale's reference is the app's own text and may name the buyer, so only ours is quoted. */
  private static String describe(Notice notice) {
    String what =
        amountOf(notice)
            .map(NoticeAmounts::display)
            .map(
                amount ->
                    (notice instanceof Notice.Financed ? "a sale of " : "a payment of ") + amount)
            .orElse("a sale");
    String where =
        notice instanceof Notice.OfSale sale && Ids.isOfType(Checkout.ID_PREFIX, sale.reference())
            ? " for " + sale.reference() + ", which is no checkout made for it here."
            : " that matches no checkout.";
    return "The provider reports "
        + what
        + where
        + " Nothing was booked or granted. If it is for a checkout, set that checkout's provider_payment_id to this item's object id.";
  }
}
