package io.tillhouse.payments.admin.selftest;

/**
 * One check that a self-test runs, on one account.
 *
 * @param standIn whether the calls go to a stand-in for the provider
 */
record Step(String accountId, String provider, String check, boolean standIn) {
  /** The check's name in a report, such as {@code square.charge}. */
  String name() {
    return provider + "." + check;
  }

  boolean isNamed(String typed) {
    return typed.equals(check) || typed.equals(name());
  }
}
