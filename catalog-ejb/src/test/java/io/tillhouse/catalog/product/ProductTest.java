package io.tillhouse.catalog.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProductTest {
  private static final Chapter ONE = new Chapter("one", "One", "Paid text", null, null);

  private static ProductDetails details(Product.Kind kind, Chapter... chapters) {
    return new ProductDetails(kind, "Tides", null, 100L, "usd", true, List.of(chapters));
  }

  private static Product product(ProductDetails details) {
    return new Product(new TenantId("t"), "tides", details, Instant.EPOCH);
  }

  @Test
  void onlyACourseNeedsChaptersToBeSold() {
    assertThat(product(details(Product.Kind.ITEM)).offer().price())
        .isEqualTo(new Money(100, "USD"));
    assertThatThrownBy(product(details(Product.Kind.COURSE))::offer)
        .hasMessageContaining("no chapters");
  }

  @Test
  void itsViewHoldsNoPaidContent() {
    assertThat(Json.write(product(details(Product.Kind.COURSE, ONE)).view()))
        .contains("One")
        .doesNotContain("Paid text");
  }

  @Test
  void itsKindIsFixedAndItsChapterIdsAreDistinct() {
    Product course = product(details(Product.Kind.COURSE, ONE));

    assertThatThrownBy(() -> course.revise(details(Product.Kind.ITEM)))
        .hasMessageContaining("kind");
    assertThatThrownBy(() -> course.revise(details(Product.Kind.COURSE, ONE, ONE)))
        .hasMessageContaining("own id");
  }
}
