package io.tillhouse.payments.platform.tenant;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * Which kinds of mail a tenant sends. In a request, a switch that is left out stays as it is.
 *
 * @param invoice is stored, and has no mail yet
 * @param attention tells the tenant's admins when something needs attention
 */
@Embeddable
public record MailSwitches(
    @Column(name = "mail_receipt") @Nullable Boolean receipt,
    @Column(name = "mail_refund") @Nullable Boolean refund,
    @Column(name = "mail_payment_failed") @Nullable Boolean paymentFailed,
    @Column(name = "mail_reminder") @Nullable Boolean reminder,
    @Column(name = "mail_invoice") @Nullable Boolean invoice,
    @Column(name = "mail_attention") @Nullable Boolean attention) {
  static final MailSwitches NEVER_SET = new MailSwitches(null, null, null, null, null, null);
  static final MailSwitches ALL_ON = new MailSwitches(true, true, true, true, true, true);

  /** Takes each switch that is not set here from the others. */
  MailSwitches orElse(MailSwitches others) {
    return new MailSwitches(
        receipt == null ? others.receipt : receipt,
        refund == null ? others.refund : refund,
        paymentFailed == null ? others.paymentFailed : paymentFailed,
        reminder == null ? others.reminder : reminder,
        invoice == null ? others.invoice : invoice,
        attention == null ? others.attention : attention);
  }

  MailSwitchesView view() {
    return new MailSwitchesView(
        requireNonNullElse(receipt, false),
        requireNonNullElse(refund, false),
        requireNonNullElse(paymentFailed, false),
        requireNonNullElse(reminder, false),
        requireNonNullElse(invoice, false),
        requireNonNullElse(attention, false));
  }
}
