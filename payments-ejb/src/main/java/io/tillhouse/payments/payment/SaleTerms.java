package io.tillhouse.payments.payment;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was agreed: at what price, for which goods, and with whom. A checkout's payments share its
 * terms.
 */
@Embeddable
public record SaleTerms(
    Money price, @Nullable Goods goods, @Nullable String customerId, Labels labels) {
  public Optional<Sale> sale(TenantId tenant, String saleId) {
    return Optional.ofNullable(goods).map(what -> new Sale(tenant, saleId, what, customerId));
  }

  /** For a part of the price, which by itself buys nothing. */
  public SaleTerms forPart(Money part) {
    return new SaleTerms(part, null, customerId, labels);
  }

  public SaleTerms pricedAt(Money other) {
    return new SaleTerms(other, goods, customerId, labels);
  }
}
