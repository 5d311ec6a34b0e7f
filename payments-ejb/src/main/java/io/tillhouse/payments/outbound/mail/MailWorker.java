package io.tillhouse.payments.outbound.mail;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.storefront.Storefront;
import io.tillhouse.payments.platform.storefront.Storefronts;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.function.Consumer;

/**
 * Sends one mail. A crash after the SMTP server has accepted it sends it again, under the same
 * Message-ID.
 */
@ApplicationScoped
class MailWorker extends Worker {
  private static final Logger LOG = System.getLogger(MailWorker.class.getName());

  @Inject Mails mails;
  @Inject SmtpClient smtp;
  @Inject Tenants tenants;
  @Inject Storefronts storefronts;
  @Inject SecretCipher cipher;
  @Inject Transactions transactions;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  MailWorker() {
    super(Mail.class, "mail");
  }

  /** A long outage would raise an item for every mail. The mail log shows them instead. */
  @Override
  public boolean reportsStuckRows() {
    return false;
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Mail mail = mails.find(tenant, id).orElse(null);
    if (mail == null) {
      return;
    }
    if (mail.hasExpired(clock.now())) {
      change(mail, this::expire);
    } else if (mail.isPending()) {
      smtp.send(prepare(mail), this::keepLease)
          .ifPresentOrElse(
              failure -> failed(mail, failure),
              () -> changeUnlessResent(mail, locked -> locked.markSent(clock.now())));
    }
  }

  private OutgoingMail prepare(Mail mail) {
    return new OutgoingMail(
        mail.messageKey(),
        mail.recipient(),
        letterheadOf(mail),
        mail.contentWithLink(cipher),
        clock.realNow());
  }

  private Letterhead letterheadOf(Mail mail) {
    if (mail.tenant().equals(MailOutbox.SERVER)) {
      return Letterhead.SERVER;
    }
    Storefront store = storefronts.get(mail.tenant());
    return new Letterhead(
        tenants.get(mail.tenant()).name(),
        store.accentColor(),
        mail.kind().isForStaff() ? null : store.supportEmail().orElse(null));
  }

  /**
   * An urgent mail's link is short-lived, so its retries do not back off. A server that is always
   * too slow to confirm may deliver every copy, so it gets only two.
   */
  private void failed(Mail mail, SendFailure failure) {
    String why = failure.shownFor(mail.kind());
    if (failure.permanent()
        || (failure.equals(SendFailure.UNCONFIRMED) && mail.lastFailedWith(why))) {
      LOG.log(Level.INFO, "{0} was not sent: {1}", mail.id(), failure.summary());
      changeUnlessResent(mail, locked -> locked.markRefused(why));
    } else {
      changeUnlessResent(mail, locked -> locked.markDeferred(why));
      throw new Postponed(
          failure.summary(), mail.kind().isUrgent() ? settings.recoverAfter() : null);
    }
  }

  private void expire(Mail locked) {
    if (locked.kind() == MailKind.SIGN_IN) {
      mails.remove(locked);
    } else if (locked.isPending() && locked.hasExpired(clock.now())) {
      locked.markExpired();
    }
  }

  /** An attempt says nothing about a resend that staff asked for while it was under way. */
  private void changeUnlessResent(Mail tried, Consumer<Mail> change) {
    change(
        tried,
        locked -> {
          if (locked.isPending()
              && locked.messageKey().equals(tried.messageKey())
              && locked.recipient().equals(tried.recipient())) {
            change.accept(locked);
          }
        });
  }

  private void change(Mail known, Consumer<Mail> change) {
    transactions.run(() -> mails.findLocked(known.tenant(), known.id()).ifPresent(change));
  }
}
