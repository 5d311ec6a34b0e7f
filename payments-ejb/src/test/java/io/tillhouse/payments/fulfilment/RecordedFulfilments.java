package io.tillhouse.payments.fulfilment;

/** Notes what was done with the goods, and hands nothing over. */
public final class RecordedFulfilments extends Fulfilments {
  private int grants;
  private boolean owned;

  @Override
  public void fulfil(Sale sale, String paymentId) {
    grants++;
  }

  @Override
  public void reveal(Sale sale) {
    owned = true;
  }

  @Override
  public void undo(Sale sale) {
    owned = false;
  }

  public int grants() {
    return grants;
  }

  public boolean areOwned() {
    return owned;
  }
}
