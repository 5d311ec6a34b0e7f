package io.tillhouse.sandbox.paystack.business;

/** What Paystack does later of its own accord. */
public enum PaystackTask {
  LAPSE_CHARGE,
  PROCESS_REFUND,
  FINISH_REFUND
}
