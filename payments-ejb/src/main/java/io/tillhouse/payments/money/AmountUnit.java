package io.tillhouse.payments.money;

/** The unit in which a provider states amounts. */
public enum AmountUnit {
  /** 4999 is $49.99. */
  MINOR,
  /** 49.99 is $49.99. */
  MAJOR
}
