package io.tillhouse.catalog.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class PurchaseTest {
  private static final Sale SALE =
      new Sale(new TenantId("t"), "chk_1", Goods.product("tides"), "user-1");
  private static final Instant LATER = Instant.parse("2026-02-01T09:00:00Z");

  private final Purchase purchase = new Purchase(SALE, "pay_1", Instant.EPOCH);

  @Test
  void theProductIsOwnedOnlyOnceTheMoneyIsTaken() {
    assertThat(purchase.isOwned()).isFalse();

    purchase.reveal();
    assertThat(purchase.isOwned()).isTrue();
  }

  @Test
  void aRevokedPurchaseStillShowsButOwnsNothing() {
    purchase.reveal();

    purchase.revoke(LATER);

    assertThat(purchase.isOwned()).isFalse();
    assertThat(purchase.isRevealed()).isTrue();
    assertThat(purchase.view().revokedAt()).isEqualTo(LATER);
  }

  @Test
  void aGrantGivesAccessUpToItsExpiryAndIsDueThen() {
    Purchase grant = grantUntil(LATER);

    assertThat(grant.accessAt(LATER.minusMillis(1))).isEqualTo(new Access(true, LATER));
    assertThat(grant.accessAt(Instant.EPOCH).isPermanent()).isFalse();
    assertThat(grant.accessAt(LATER).isHeld()).isFalse();
    assertThat(grant.dueAt()).isEqualTo(LATER);
  }

  @Test
  void anExpiredGrantEndsAtItsExpiryHoweverLateItIsRevoked() {
    Purchase grant = grantUntil(LATER);

    grant.revoke(LATER.plusSeconds(3600));

    assertThat(grant.view().revokedAt()).isEqualTo(LATER);
    assertThat(grant.dueAt()).isNull();
  }

  @Test
  void anExpiryMustBeAheadAndHaveAFourDigitYear() {
    assertThatThrownBy(() -> grantUntil(Instant.EPOCH))
        .hasMessageContaining("must be in the future");
    assertThatThrownBy(() -> grantUntil(Instant.MAX)).hasMessageContaining("too far");
  }

  @Test
  void anImportedPurchaseKeepsItsDateAndHasNoPaymentAndNoEnd() {
    Purchase imported = Purchase.imported(SALE.tenant(), "user-1", "tides", Instant.EPOCH);

    assertThat(imported.accessAt(LATER).isPermanent()).isTrue();
    assertThat(imported.view().createdAt()).isEqualTo(Instant.EPOCH);
    assertThat(imported.view().source()).isEqualTo(Purchase.Source.IMPORT);
    assertThat(imported.view().paymentId()).isNull();
  }

  private static Purchase grantUntil(Instant end) {
    return Purchase.granted(SALE.tenant(), "user-1", "tides", "Trial", end, Instant.EPOCH);
  }

  @Test
  void staffCanGrantARevokedPurchaseAgain() {
    purchase.reveal();
    purchase.revoke(LATER);

    purchase.assignTo(SALE, "pay_1");

    assertThat(purchase.isOwned()).isTrue();
    assertThat(purchase.view().revokedAt()).isNull();
  }
}
