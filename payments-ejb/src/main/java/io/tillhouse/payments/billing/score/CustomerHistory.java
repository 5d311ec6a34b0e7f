package io.tillhouse.payments.billing.score;

/** What a customer's score is made of. */
public record CustomerHistory(long onTime, long late, long defaulted, long disputed, long revoked) {
  /**
   * From 0 to 100, and 50 for a newcomer. Good behaviour is capped, so that it hides no default.
   */
  public int score() {
    long points =
        50 + Math.min(50, 5 * onTime) - 10 * late - 30 * defaulted - 20 * disputed - 10 * revoked;
    return (int) Math.max(0, Math.min(100, points));
  }
}
