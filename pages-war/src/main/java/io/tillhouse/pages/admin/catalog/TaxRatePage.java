package io.tillhouse.pages.admin.catalog;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.store.Saved;
import io.tillhouse.catalog.tax.TaxRateDetails;
import io.tillhouse.catalog.tax.TaxRateView;
import io.tillhouse.catalog.tax.TaxRates;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.problem.Errors;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Edits one tax rate. Without an id, the page adds a new one. */
@Named
@RequestScoped
public class TaxRatePage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject TaxRates rates;
  @Inject RequestValidator validator;

  private @Nullable TaxRateView rate;

  @PostConstruct
  void load() {
    if (!parameters.id().isEmpty()) {
      rate = rates.byAppId(session.tenantId(), parameters.id()).view();
    }
  }

  public String getTitle() {
    return rate == null ? "New tax rate" : rate.name();
  }

  public @Nullable TaxRateView getRate() {
    return rate;
  }

  public void save() {
    actions.commit(
        () -> {
          if (rate != null) {
            form.mergeWithStored("percent", "inclusive");
          }
          var details =
              new TaxRateDetails(
                  form.text("name"),
                  requireNonNullElse(form.percent("percent"), ""),
                  form.checked("inclusive"));
          Saved<TaxRateView> saved =
              rates.save(
                  session.tenantId(),
                  rate == null ? form.text("id") : rate.id(),
                  validator.check(details),
                  Precondition.is(rate == null ? null : rate.etag()));
          if (rate == null && !saved.isNew()) {
            throw Errors.INVALID_STATE.at("id", "id is already that of another tax rate");
          }
          TaxRateView now = saved.value();
          return ActionResult.done(
                  "Saved the tax rate %s, at %s%% %s"
                      .formatted(now.name(), now.percent(), now.inclusive() ? "included" : "added"),
                  now.id())
              .thenGoTo("/admin/tax");
        });
  }
}
