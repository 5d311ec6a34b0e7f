package io.tillhouse.payments.provider;

/** Something that a provider says is so, whether in a reply, a webhook or a list. */
public sealed interface Fact permits PaymentFact {}
