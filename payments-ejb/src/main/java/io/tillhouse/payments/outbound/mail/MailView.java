package io.tillhouse.payments.outbound.mail;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A mail in the API.
 *
 * @param objectId the order, payment, refund, plan, attention item or member of staff that it is
 *     about
 * @param text the text part, without any link that signs someone in
 * @param attempts how many times it has been offered to the SMTP server
 * @param error why the last attempt failed
 * @param sentAt when the SMTP server last accepted it
 */
public record MailView(
    String id,
    MailKind kind,
    Mail.Status status,
    String recipient,
    @Nullable String customerId,
    @Nullable String objectId,
    String subject,
    String text,
    int attempts,
    @Nullable String error,
    boolean resendable,
    Instant createdAt,
    @Nullable Instant sentAt,
    @Nullable Instant nextAttemptAt)
    implements ApiObject {}
