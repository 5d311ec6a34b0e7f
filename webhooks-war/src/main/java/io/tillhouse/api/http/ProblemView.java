package io.tillhouse.api.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * An error response in the format of RFC 9457. Apps branch on {@code code}; {@code detail} is for
 * people.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemView(
    String title,
    int status,
    String code,
    String detail,
    String requestId,
    @Nullable String field,
    @Nullable String paymentId,
    @Nullable String declineCode) {}
