package io.tillhouse.sandbox.paystack.funds;

import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackTask;
import io.tillhouse.sandbox.paystack.transaction.Outcomes;
import io.tillhouse.sandbox.paystack.transaction.Transactions;

/** Runs the tasks that are due by a business's clock. */
public final class PaystackTaskRunner {
  private PaystackTaskRunner() {}

  public static void runDue(Business business) {
    business
        .schedule()
        .runDue(
            PaystackTask.class,
            (task, id) -> {
              switch (task) {
                case LAPSE_CHARGE ->
                    new Outcomes(business).lapse(new Transactions(business).get(id));
                case PROCESS_REFUND -> new PaystackRefunds(business).move(id, "processing");
                case FINISH_REFUND -> new PaystackRefunds(business).move(id, "processed");
              }
            });
  }
}
