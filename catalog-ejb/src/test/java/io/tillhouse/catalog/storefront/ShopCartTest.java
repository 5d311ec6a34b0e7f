package io.tillhouse.catalog.storefront;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShopCartTest {
  private final ShopCart cart = ShopCart.empty().with("tides", 1).with("mug", 2).withCoupon("TEN");

  @Test
  void aChangedLineKeepsItsPlaceAndZeroRemovesIt() {
    assertThat(cart.with("tides", 3).lines())
        .containsExactly(new ShopCart.Line("tides", 3), new ShopCart.Line("mug", 2));
    assertThat(cart.with("tides", 0).lines()).containsExactly(new ShopCart.Line("mug", 2));
    assertThat(cart.with("mug", 9999).quantityOf("mug")).isEqualTo(ShopCart.MAX_QUANTITY);
  }

  @Test
  void aCartKeepsTheReferenceThatLetsItBePaidOnce() {
    assertThat(cart.with("mug", 5).withCoupon(null).id()).isEqualTo(cart.id());
    assertThat(ShopCart.isCartReference(cart.id())).isTrue();
    assertThat(ShopCart.isCartReference("order-17")).isFalse();
  }

  @Test
  void oneCourseByItselfIsSoldAsAProductWithTheCoupon() {
    ShopCart alone = cart.only("knots");

    assertThat(alone.soleProductId()).isEqualTo("knots");
    assertThat(alone.items()).isNull();
    assertThat(alone.coupon()).isEqualTo("TEN");
  }
}
