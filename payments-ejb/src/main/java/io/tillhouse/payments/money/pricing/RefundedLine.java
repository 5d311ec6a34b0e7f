package io.tillhouse.payments.money.pricing;

/**
 * Units of a line that are refunded.
 *
 * @param id the line's
 * @param amount what goes back for them: their price, less their discount, with their tax
 * @param tax the part of the amount that is tax
 */
public record RefundedLine(String id, String productId, int quantity, long amount, long tax) {}
