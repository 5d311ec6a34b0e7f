package io.tillhouse.payments.admin.erasure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.tillhouse.payments.outbound.webhook.DeliveryRedactor;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;

/**
 * Removes an erased customer's details from our own events and their deliveries, just as the
 * details were removed from the objects that the events describe.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class EventRedactor {
  /** How many objects have their events redacted in one transaction. */
  static final int BATCH = Select.MAX_IN_LIST;

  static final String DETAIL = "The balance of a customer who has been erased fell below zero.";

  private static final List<String> DROPPED =
      List.of(
          "reference",
          "description",
          "card",
          "receipt_url",
          "brand",
          "last4",
          "url",
          "instructions");

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject Tenants tenants;
  @Inject Events events;
  @Inject DeliveryRedactor deliveryRedactor;

  /** Redacts the events about at most {@link #BATCH} of the customer's objects. */
  void redactAbout(TenantId tenant, String pseudonym, List<String> objectIds) {
    redact(tenant, pseudonym, events.about(tenant, objectIds));
  }

  void redactDebts(DataSubject subject) {
    redact(subject.tenant(), subject.pseudonym(), aboutTheirDebts(subject));
  }

  private void redact(TenantId tenant, String pseudonym, List<Event> found) {
    for (List<Event> batch : Lists.partition(found, Select.MAX_IN_LIST)) {
      tenants.lock(tenant); // EventSequencer changes events too, under this lock.
      batch.forEach(event -> event.redact(redacted(event, pseudonym)));
      deliveryRedactor.redact(tenant, batch);
    }
  }

  /**
   * Finds the events about the customer's negative balances by searching their data for the
   * balance's id. An attention item is replaced when its cause recurs, so an older event cannot be
   * found through its item.
   */
  private List<Event> aboutTheirDebts(DataSubject subject) {
    return new ErasureQueries(entityManager, subject)
        .select("id", "CustomerBalance", "r.customerId = :pseudonym").stream()
            .flatMap(
                balanceId ->
                    new Select<>(entityManager, Event.class)
                            .with("tenantId", subject.tenant().value())
                            .with("type", EventType.ATTENTION_RAISED)
                            .where("locate(?, r.data) > 0", balanceId)
                            .all()
                            .stream())
            .toList();
  }

  private static JsonNode redacted(Event event, String pseudonym) {
    ObjectNode data = (ObjectNode) event.data();
    DROPPED.stream().filter(data::has).forEach(data::putNull);
    if (data.has("customer_id")) {
      data.put("customer_id", pseudonym);
    }
    if (data.has("metadata")) {
      data.putObject("metadata");
    }
    return switch (event.type()) {
      case CHECKOUT_PAID, CHECKOUT_EXPIRED -> data.put("description", PaymentDataEraser.ITEM_NAME);
      case PAYMENT_REFUNDED ->
          data.set("refund", data.withObjectProperty("refund").putNull("reason"));
      case REFUND_FAILED, PURCHASE_GRANTED, PURCHASE_REVOKED -> data.putNull("reason");
      case ARTICLE_PUBLISHED -> data.put("author", "").put("title", "").put("body", "");
      case ATTENTION_RAISED -> data.put("detail", DETAIL);
      default -> data;
    };
  }
}
