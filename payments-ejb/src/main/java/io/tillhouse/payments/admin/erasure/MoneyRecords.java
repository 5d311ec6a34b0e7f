package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.card.CardFacts;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.inbound.inbox.ErasureMarks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Erases a customer from this module's tables. No amount, date or status changes. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class MoneyRecords {
  static final String ITEM_NAME = "Erased";
  static final String OF_THEIR_PAYMENTS =
      "r.paymentId in (select p.id from Payment p where p.tenantId = :tenant and p.terms.customerId = :pseudonym)";

  private static final String PARTY = "terms.customerId";
  private static final String OWNER = "customerId";
  private static final String NO_LABELS =
      "r.labels.reference = null, r.labels.description = null, r.labels.metadata = '{}'";
  private static final String NO_TERMS_LABELS = NO_LABELS.replace("r.labels", "r.terms.labels");

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject PaymentMethods methods;
  @Inject CardFacts cardFacts;
  @Inject ErasureMarks marks;

  /** Returns the ids of the objects that were theirs. */
  List<String> erase(Subject subject) {
    Statements rows = new Statements(entityManager, subject);
    forgetProfiles(rows);
    List<String> theirs = new ArrayList<>(eraseCards(subject));
    theirs.addAll(eraseSales(rows));
    theirs.addAll(eraseBalances(rows));
    return theirs;
  }

  private void forgetProfiles(Statements rows) {
    Subject subject = rows.subject();
    String theirs = "r.customerId = :customer";
    mark(subject, rows.select("providerCustomerId", "Profile", theirs));
    mark(subject, rows.select("providerCustomerId", "PaymentMethod", theirs));
    marks.markHashed(
        subject.tenant(), subject.pseudonym(), rows.select("cardHash", "PaymentMethod", theirs));
    rows.delete("Profile", theirs);
  }

  private List<String> eraseCards(Subject subject) {
    List<PaymentMethod> cards = methods.lockAllOf(subject.tenant(), subject.customerId());
    for (PaymentMethod card : cards) {
      card.erase(subject.pseudonym());
      if (card.isActive()) {
        cardFacts.revoke(card, PaymentMethod.RevokedBy.REQUEST);
      }
    }
    methods.flush();
    return cards.stream().map(PaymentMethod::id).toList();
  }

  private List<String> eraseSales(Statements rows) {
    List<String> ids = new ArrayList<>();
    ids.addAll(
        rows.rename(
            "Payment",
            PARTY,
            NO_TERMS_LABELS,
            "r.reported.cardBrand = null, r.reported.cardLastFour = null, r.reported.receiptUrl = null"));
    // The order's id stays, since a late payment is matched on it.
    ids.addAll(
        rows.rename(
            "Checkout",
            PARTY,
            NO_TERMS_LABELS,
            "r.linkId = null, r.url = null, r.itemName = '" + ITEM_NAME + "'"));
    ids.addAll(rows.rename("PaymentPlan", PARTY, NO_TERMS_LABELS));
    markSales(rows, ids);
    ids.addAll(rows.rename("PaymentCollection", PARTY, NO_TERMS_LABELS, "r.instructions = null"));
    ids.addAll(rows.rename("Installment", OWNER));
    rows.update("Refund", OF_THEIR_PAYMENTS, "r.reason = null");
    ids.addAll(rows.select("id", "Refund", OF_THEIR_PAYMENTS));
    return ids;
  }

  private void markSales(Statements rows, List<String> ourIds) {
    String theirs = "r.terms.customerId = :pseudonym";
    mark(
        rows.subject(),
        Stream.of(
                ourIds,
                rows.select("reported.providerPaymentId", "Payment", theirs),
                rows.select("providerPaymentId", "Checkout", theirs),
                rows.select("orderId", "Checkout", theirs))
            .flatMap(List::stream)
            .toList());
  }

  private static List<String> eraseBalances(Statements rows) {
    List<String> ids = new ArrayList<>(rows.rename("Deposit", OWNER, NO_LABELS));
    ids.addAll(rows.rename("CustomerBalance", OWNER));
    ids.addAll(rows.rename("BalanceMovement", OWNER, NO_LABELS));
    // A negative balance is the one kind of attention item whose text names the customer.
    String aboutTheirBalance =
        "r.objectId in (select b.id from CustomerBalance b where b.tenantId = :tenant and b.customerId = :pseudonym)";
    rows.update("AttentionItem", aboutTheirBalance, "r.detail = '" + EventRedactor.DETAIL + "'");
    return ids;
  }

  private void mark(Subject subject, List<String> names) {
    marks.mark(subject.tenant(), subject.pseudonym(), names);
  }
}
