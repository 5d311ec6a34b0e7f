package io.tillhouse.catalog.article;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;

/** An article in the API. */
public record ArticleView(
    String id,
    String title,
    String author,
    String body,
    Article.Status status,
    String paymentId,
    Instant createdAt,
    long version)
    implements ApiObject {}
