package io.tillhouse.catalog.article;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each tenant's price for an article. */
@ApplicationScoped
public class ArticlePrices extends CatalogRepository<ArticlePrice> {
  @Inject BusinessClock clock;

  ArticlePrices() {
    super(ArticlePrice.class, "article price");
  }

  public Optional<Money> current(TenantId tenant) {
    return of(tenant).one().map(ArticlePrice::price);
  }

  /** A null price takes articles off sale. */
  public void set(TenantId tenant, @Nullable Money price) {
    of(tenant).one().ifPresent(this::remove);
    if (price != null) {
      add(new ArticlePrice(tenant, price, clock.now()));
    }
  }
}
