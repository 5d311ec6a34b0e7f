package io.tillhouse.catalog.counter;

/**
 * What one order added to one counter. A refund takes it off at the pledge of that time.
 *
 * @param returned how many of the items refunds have taken back so far
 */
record CounterShare(String counterId, long items, long amountPerItem, long returned) {
  /** The share once that many items are known to be back. A stale report cannot lower that. */
  CounterShare withReturned(long back) {
    return new CounterShare(
        counterId, items, amountPerItem, Math.max(returned, Math.min(back, items)));
  }
}
