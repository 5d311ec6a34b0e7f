package io.tillhouse.payments.platform.tenant;

/** Which kinds of mail a tenant sends, in the API. */
public record MailSwitchesView(
    boolean receipt,
    boolean refund,
    boolean paymentFailed,
    boolean reminder,
    boolean invoice,
    boolean attention) {

  public boolean anyOn() {
    return receipt || refund || paymentFailed || reminder || attention;
  }
}
