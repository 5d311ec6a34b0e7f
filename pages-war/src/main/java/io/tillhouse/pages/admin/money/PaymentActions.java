package io.tillhouse.pages.admin.money;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.pages.admin.desk.Show;
import io.tillhouse.payments.idempotency.Idempotency;
import io.tillhouse.payments.idempotency.RequestKey;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.inbound.recovery.PaymentSync;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Holds;
import io.tillhouse.payments.payment.Outcomes;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundDesk;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** What staff can do to a payment, through the same services as the API. */
@Named
@RequestScoped
public class PaymentActions {
  private static final String UNANSWERED =
      "The provider has not answered yet. Tillhouse keeps trying, so there is no need to ask again.";

  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Payments payments;
  @Inject RefundDesk refunds;
  @Inject Holds holds;
  @Inject PaymentSync sync;
  @Inject Idempotency idempotency;
  @Inject Constraints constraints;

  /** The form's key makes a double click, or a form that is sent again, one refund. */
  public void refund() {
    changes.asEditor(
        () -> {
          Money price = payments.get(desk.tenantId(), query.id()).price();
          var request =
              constraints.check(
                  new RefundDesk.NewRefund(
                      form.amount("amount", price.currency()), form.optional("reason")));
          try {
            return outcomeOf(refundOnce(request, price))
                .thenGoTo(Show.address("payment", query.id()));
          } catch (Refusal refusal) {
            if (refusal.is(Errors.REQUEST_IN_PROGRESS)) {
              return Outcome.warning("The refund is being made. Reload in a moment to see it.");
            }
            throw refusal.is(Errors.IDEMPOTENCY_KEY_REUSED)
                ? Errors.INVALID_STATE.because(
                    "That form has already made a refund, which is listed below. Send this one to make another.")
                : refusal;
          }
        });
  }

  public void capture() {
    changes.asEditor(
        () -> {
          Money held = payments.get(desk.tenantId(), query.id()).price();
          Money wanted =
              held.withAmount(
                  requireNonNullElse(form.amount("amount", held.currency()), held.amount()));
          Payment payment =
              holds.capture(
                  desk.tenantId(),
                  query.id(),
                  wanted.amount(),
                  changes.logged("Asked to capture " + wanted.display()));
          return Outcomes.isKnown(payment)
              ? Outcome.done("Captured " + wanted.display(), null)
              : Outcome.warning(UNANSWERED);
        });
  }

  public void cancel() {
    changes.asEditor(
        () ->
            Outcomes.isKnown(
                    holds.cancel(
                        desk.tenantId(), query.id(), changes.logged("Asked to cancel the hold")))
                ? Outcome.done("Canceled the hold", null)
                : Outcome.warning(UNANSWERED));
  }

  public void sync() {
    changes.asEditor(
        () -> {
          sync.sync(desk.tenantId(), query.id());
          return Outcome.done("This is how the provider has it now.", null);
        });
  }

  private Refund refundOnce(RefundDesk.NewRefund request, Money price) {
    TenantId tenant = desk.tenantId();
    String formKey = Fields.required("form-key", query.text("form-key"), "to refund");
    RequestKey key =
        new RequestKey(
            "console " + tenant, formKey, Crypto.sha256Hex(query.id() + " " + Json.write(request)));
    WorkBegun logged =
        changes.logged(
            "Asked to refund "
                + (request.amount() == null
                    ? "all that was left"
                    : price.withAmount(request.amount()).display()));
    return idempotency.inSteps(
        key,
        begun ->
            refunds.refund(
                tenant,
                query.id(),
                request,
                id -> {
                  begun.on(id);
                  logged.on(id);
                }),
        (id, refusedWith) -> refunds.outcomeOf(tenant, id));
  }

  private static Outcome outcomeOf(Refund refund) {
    RefundView view = refund.view();
    String amount = new Money(view.amount(), view.currency()).display();
    return switch (view.status()) {
      case COMPLETED -> Outcome.done("Refunded " + amount, null);
      case PENDING ->
          refund.isUnanswered()
              ? Outcome.warning(UNANSWERED)
              : Outcome.done("A refund of " + amount + " is on its way", null);
      case FAILED -> Outcome.warning("The provider could not refund " + amount + ".");
    };
  }
}
