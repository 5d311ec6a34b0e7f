package io.tillhouse.payments.outbound.mail;

import io.tillhouse.payments.store.TenantId;
import org.jspecify.annotations.Nullable;

/**
 * A mail to queue.
 *
 * @param customerId the customer whose erasure deletes the mail
 * @param objectId what the mail is about, such as a payment
 */
public record NewMail(
    TenantId tenant,
    MailKind kind,
    String recipient,
    @Nullable String customerId,
    @Nullable String objectId,
    MailContent content) {}
