package io.tillhouse.payments.money;

/** What a provider counts an amount in. */
public enum AmountUnit {
  /** 4999 is $49.99. */
  MINOR,
  /** 49.99 is $49.99. */
  MAJOR
}
