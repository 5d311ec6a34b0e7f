package io.tillhouse.catalog.store;

import io.tillhouse.payments.problem.ErrorCode;

/** The error codes that only a buyer in the hosted shop can get. They are not part of the API. */
public enum ShopErrors implements ErrorCode {
  FOREIGN_FORM(403),
  PASS_TOO_NARROW(403),
  SIGN_IN_NEEDED(403),
  LINK_SPENT(410),
  CART_FULL(409),
  CART_CURRENCY(409),
  TOO_MANY_CARDS(429),
  TOO_MANY_CODES(429),
  TOO_MANY_COUPONS(429),
  TOO_MANY_CHECKOUTS(429),
  TOO_MANY_SIGN_INS(429),
  PRICE_CHANGED(409);

  private final int httpStatus;

  ShopErrors(int httpStatus) {
    this.httpStatus = httpStatus;
  }

  @Override
  public int httpStatus() {
    return httpStatus;
  }
}
