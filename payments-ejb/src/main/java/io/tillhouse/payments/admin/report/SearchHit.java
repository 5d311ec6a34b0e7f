package io.tillhouse.payments.admin.report;

/**
 * An object that a search found.
 *
 * @param kind the type of object, such as {@code payment}. A search for a refund finds its payment.
 * @param matched which of the object's values matched the search text
 */
public record SearchHit(String kind, String id, String matched) {}
