package io.tillhouse.pages.admin.settings;

import io.tillhouse.catalog.article.ArticlePrices;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.TypedAmounts;
import io.tillhouse.payments.platform.tenant.NewTenant;
import io.tillhouse.payments.platform.tenant.Tenants;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** A tenant's general settings. */
@Named
@RequestScoped
public class SettingsPage {
  @Inject ConsoleSession session;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject Tenants tenants;
  @Inject ArticlePrices articlePrices;
  @Inject RequestValidator validator;
  private @Nullable Money articlePrice;

  @PostConstruct
  void load() {
    articlePrice = articlePrices.current(session.tenantId()).orElse(null);
  }

  public String getTitle() {
    return "General settings";
  }

  public @Nullable Money getArticlePrice() {
    return articlePrice;
  }

  public void save() {
    actions.commit(
        () -> {
          NewTenant named =
              validator.check(
                  new NewTenant(
                      form.text("name"),
                      session.getTenant().view().mode(),
                      form.text("time_zone")));
          tenants.change(
              session.tenantId(),
              named.name(),
              named.timeZone(),
              form.text("checkout_ttl"),
              form.text("release_after"));
          String typed = form.optional("article_price");
          Money price =
              typed == null
                  ? null
                  : TypedAmounts.read("article_price", typed, form.currency("currency"));
          articlePrices.set(session.tenantId(), price);
          return ActionResult.done(
              "Saved the settings, with articles "
                  + (price == null ? "not for sale" : "at " + price.display()),
              null);
        });
  }
}
