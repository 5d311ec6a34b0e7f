package io.tillhouse.pages.admin.settings;

import io.tillhouse.catalog.article.ArticlePrices;
import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.TypedAmounts;
import io.tillhouse.payments.platform.tenant.NewTenant;
import io.tillhouse.payments.platform.tenant.ReleaseRule;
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
  @Inject Desk desk;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Tenants tenants;
  @Inject ArticlePrices articlePrices;
  @Inject Constraints constraints;
  private @Nullable Money articlePrice;

  @PostConstruct
  void load() {
    articlePrice = articlePrices.current(desk.tenantId()).orElse(null);
  }

  public String getTitle() {
    return "General settings";
  }

  public @Nullable Money getArticlePrice() {
    return articlePrice;
  }

  public void save() {
    changes.commit(
        () -> {
          NewTenant named =
              constraints.check(
                  new NewTenant(
                      form.text("name"), desk.getTenant().view().mode(), form.text("time_zone")));
          tenants
              .change(desk.tenantId(), named.name(), named.timeZone(), form.text("checkout_ttl"))
              .releaseGoodsAfter(ReleaseRule.parse(form.text("release_after")));
          String typed = form.optional("article_price");
          Money price =
              typed == null
                  ? null
                  : TypedAmounts.read("article_price", typed, form.currency("currency"));
          articlePrices.set(desk.tenantId(), price);
          return Outcome.done(
              "Saved the settings, with articles "
                  + (price == null ? "not for sale" : "at " + price.display()),
              null);
        });
  }
}
