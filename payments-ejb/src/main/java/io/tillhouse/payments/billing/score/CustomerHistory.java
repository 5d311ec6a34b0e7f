package io.tillhouse.payments.billing.score;

/** The counts from which a customer's score is calculated. */
public record CustomerHistory(long onTime, long late, long defaulted, long disputed, long revoked) {
  /**
   * Returns a score from 0 to 100; a new customer has 50. The points for paying on time are capped,
   * so that they cannot hide a default.
   */
  public int score() {
    long points =
        50 + Math.min(50, 5 * onTime) - 10 * late - 30 * defaulted - 20 * disputed - 10 * revoked;
    return (int) Math.max(0, Math.min(100, points));
  }
}
