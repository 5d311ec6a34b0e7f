package io.tillhouse.catalog.store;

import io.tillhouse.payments.problem.ErrorCode;

/** The error codes about what is sold. */
public enum CatalogErrors implements ErrorCode {
  NOT_PURCHASED(403),
  PRODUCT_NOT_FOUND(404),
  ALREADY_PURCHASED(409),
  DUPLICATE_ARTICLE(409),
  COUPON_EXHAUSTED(409),
  SOLD_OUT(409),
  COUPON_INVALID(422),
  NOT_FOR_SALE(422),
  NO_CHAPTERS(422);

  private final int httpStatus;

  CatalogErrors(int httpStatus) {
    this.httpStatus = httpStatus;
  }

  @Override
  public int httpStatus() {
    return httpStatus;
  }
}
