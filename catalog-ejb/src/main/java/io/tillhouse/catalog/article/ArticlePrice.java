package io.tillhouse.catalog.article;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/** What a tenant charges for an article. A tenant with no price does not sell articles. */
@Entity
class ArticlePrice extends TenantEntity {
  private Money price;

  protected ArticlePrice() {}

  ArticlePrice(TenantId tenant, Money price, Instant now) {
    super(tenant.value(), tenant, now);
    this.price = price;
  }

  Money price() {
    return price;
  }
}
