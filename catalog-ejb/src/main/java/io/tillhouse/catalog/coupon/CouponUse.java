package io.tillhouse.catalog.coupon;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * One sale's use of a coupon. It is held while the sale is under way, and redeemed once it is paid.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Only queries read the code and the customer.
class CouponUse extends TenantEntity {
  private String code;
  private String saleId;
  private String customerId;
  private boolean redeemed;

  protected CouponUse() {}

  CouponUse(TenantId tenant, String code, String saleId, String customerId, Instant now) {
    super(Ids.next("use"), tenant, now);
    this.code = code;
    this.saleId = saleId;
    this.customerId = customerId;
  }

  void markRedeemed() {
    redeemed = true;
  }

  boolean isRedeemed() {
    return redeemed;
  }

  String saleId() {
    return saleId;
  }
}
