package io.tillhouse.catalog.coupon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.pricing.ListedItem;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouponTest {
  private static final Instant NOW = Instant.parse("2026-01-31T09:00:00Z");
  private static final List<ListedItem> CART =
      List.of(new ListedItem("tides", "Tides", 1, 4900, null));

  @Test
  void aCodeIgnoresCaseWidthAndSpaces() {
    assertThat(Coupon.normalize("\u3000ｓpring-10 ")).isEqualTo("SPRING-10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'percent_off':10,'active':false                      | is switched off
      'percent_off':10,'expires_at':'2026-01-31T09:00:00Z' | has expired
      'amount_off':10,'currency':'eur'                     | only for prices in EUR
      'percent_off':10,'product_ids':['stars']             | not for these products
      """)
  void aCouponSaysWhyItDoesNotApply(String fields, String why) {
    assertThatThrownBy(() -> coupon(fields).discountOn(CART, "USD", NOW))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.is(CatalogErrors.COUPON_INVALID)).isTrue())
        .hasMessageContaining(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'active':true                                    | percent_off
      'percent_off':0                                  | percent_off
      'percent_off':101                                | percent_off
      'percent_off':10,'amount_off':5,'currency':'USD' | amount_off
      'amount_off':5                                   | currency
      'currency':'USD'                                 | amount_off
      """)
  void aCouponHasOneReduction(String fields, String faulty) {
    assertThatThrownBy(() -> coupon(fields))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.problem().field()).isEqualTo(faulty));
  }

  @Test
  void anEditKeepsTheLimitsThatItDoesNotName() {
    Coupon coupon =
        coupon("'percent_off':10,'max_redemptions':5,'once_per_customer':true,'periods':3");

    coupon.revise(
        details("'amount_off':500,'currency':'usd'"),
        Set.of("amount_off", "currency", "periods")::contains);

    assertThat(coupon.view())
        .extracting(
            CouponView::percentOff,
            CouponView::amountOff,
            CouponView::maxRedemptions,
            CouponView::oncePerCustomer,
            CouponView::periods)
        .containsExactly(null, 500L, 5, true, null);
  }

  @Test
  void heldUsesCountUnlessTheyAreTheBuyersOwn() {
    Coupon coupon = coupon("'percent_off':10,'max_redemptions':1,'once_per_customer':true");
    coupon.markHeld();

    assertThat(coupon.limitFor(0, 0)).isPresent();
    assertThat(coupon.limitFor(1, 1)).isEmpty();
    coupon.markReleased();
    assertThat(coupon.limitFor(0, 0)).isEmpty();
  }

  private static Coupon coupon(String fields) {
    return new Coupon(new TenantId("ten_1"), "spring", details(fields), NOW);
  }

  private static CouponDetails details(String fields) {
    return Json.read("{" + fields.replace('\'', '"') + "}", CouponDetails.class);
  }
}
