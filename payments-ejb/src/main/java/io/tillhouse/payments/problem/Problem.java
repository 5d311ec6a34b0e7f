package io.tillhouse.payments.problem;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the caller is told about a refusal. */
public record Problem(
    int status,
    String code,
    String detail,
    @Nullable String field,
    @Nullable String paymentId,
    @Nullable String declineCode)
    implements Serializable {}
