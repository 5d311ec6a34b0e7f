package io.tillhouse.sandbox.paystack.business;

/** The tasks that Paystack carries out later without being asked. */
public enum PaystackTask {
  LAPSE_CHARGE,
  PROCESS_REFUND,
  FINISH_REFUND
}
