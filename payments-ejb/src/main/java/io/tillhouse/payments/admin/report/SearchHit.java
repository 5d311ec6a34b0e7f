package io.tillhouse.payments.admin.report;

/**
 * Something that a search found.
 *
 * @param kind what it is, such as {@code payment}. A refund is found as its payment.
 * @param matched which of its values was the text
 */
public record SearchHit(String kind, String id, String matched) {}
