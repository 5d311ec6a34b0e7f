package io.tillhouse.api.setup;

import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.article.ArticlePrices;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.TenantView;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.Transactions;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A tenant's settings. */
@Path("settings")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Set-up")
public class SettingsResource {
  @Inject RequestContext context;
  @Inject Tenants tenants;
  @Inject ArticlePrices articlePrices;
  @Inject Transactions transactions;

  /** The current settings. */
  public record SettingsView(
      String tenantId,
      String name,
      Tenant.Mode mode,
      String timeZone,
      String checkoutTtl,
      Object releaseAfter,
      @Nullable Money articlePrice) {}

  /**
   * The settings to change. Those left out stay as they are, and a null price ends the sale of
   * articles.
   */
  public record SettingsChange(
      @Size(max = 200) @Pattern(regexp = "[\\s\\S]*\\S[\\s\\S]*", message = "must not be blank")
          @Nullable String name,
      @Nullable String timeZone,
      @Nullable String checkoutTtl,
      @Nullable Object releaseAfter,
      @Valid @Nullable Price articlePrice) {}

  /** A price as a request gives it. */
  public record Price(
      @NotNull @Min(1) @Max(Money.MAX_AMOUNT) Long amount,
      @NotNull @CurrencyCode String currency) {}

  @GET
  @Operation(summary = "Read the settings")
  public SettingsView get() {
    Tenant tenant = tenants.get(context.tenant());
    TenantView view = tenant.view();
    return new SettingsView(
        view.id(),
        view.name(),
        view.mode(),
        view.timeZone(),
        tenant.checkoutTtl().toString(),
        tenant.releaseAfter().asJson(),
        articlePrices.current(tenant.id()).orElse(null));
  }

  @PATCH
  @Operation(summary = "Change some settings")
  public SettingsView change(SettingsChange change) {
    Price price = change.articlePrice();
    transactions.run(
        () -> {
          tenants.change(
              context.tenant(),
              change.name(),
              change.timeZone(),
              change.checkoutTtl(),
              change.releaseAfter());
          if (context.mentions("article_price")) {
            articlePrices.set(
                context.tenant(),
                price == null ? null : new Money(price.amount(), price.currency()));
          }
        });
    return get();
  }
}
