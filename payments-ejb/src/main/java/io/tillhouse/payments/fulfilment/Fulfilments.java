package io.tillhouse.payments.fulfilment;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;

/** Passes each sale to the {@link Fulfilment} for its kind of goods. */
@Stateless
@TransactionAttribute(MANDATORY)
public class Fulfilments {
  @Inject Instance<Fulfilment> kinds;

  public void reserve(Sale sale) {
    of(sale).reserve(sale);
  }

  public void fulfil(Sale sale, String paymentId) {
    of(sale).fulfil(sale, paymentId);
  }

  public void fulfilWithoutPayment(Sale sale) {
    of(sale).fulfilWithoutPayment(sale);
  }

  public void reduce(Sale sale) {
    of(sale).reduce(sale);
  }

  public void reveal(Sale sale) {
    of(sale).reveal(sale);
  }

  public void undo(Sale sale) {
    of(sale).undo(sale);
  }

  public boolean reassign(Sale from, Sale to, String paymentId) {
    return of(from).reassign(from, to, paymentId);
  }

  @TransactionAttribute(TransactionAttributeType.REQUIRED)
  public boolean isDelivered(Sale sale, String paymentId) {
    return of(sale).isDelivered(sale, paymentId);
  }

  private Fulfilment of(Sale sale) {
    return kinds.stream()
        .filter(fulfilment -> fulfilment.kind().equals(sale.goods().kind()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Nothing fulfils " + sale.goods().kind()));
  }
}
