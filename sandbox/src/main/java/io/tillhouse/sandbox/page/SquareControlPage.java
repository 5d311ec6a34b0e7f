package io.tillhouse.sandbox.page;

import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.api.StalledCalls;
import io.tillhouse.sandbox.control.MerchantControls;
import io.tillhouse.sandbox.merchant.AccessTokens;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import java.util.List;
import java.util.stream.Stream;

/** Square's merchants on the control page. */
public record SquareControlPage(Merchants merchants, StalledCalls stalledCalls)
    implements ProviderPage {
  @Override
  public String provider() {
    return "Square";
  }

  @Override
  public List<Merchant> sellers() {
    return merchants.all();
  }

  @Override
  public Html newSellerForm() {
    return new Widgets(MerchantControls.ROOT)
        .action("New merchant", "", Widgets.choice("currency", Locations.CURRENCIES));
  }

  @Override
  public Html panels(String sellerId) {
    Merchant merchant = merchants.get(sellerId);
    Widgets widgets = new Widgets(MerchantControls.ROOT + "/" + sellerId);
    return Html.join(
        Stream.of(
            new TradePanels(merchant, widgets).render(),
            new SellerPanels(merchant, widgets, stalledCalls).render(List.of(Operation.values())),
            credentials(merchant)));
  }

  private static Html credentials(Merchant merchant) {
    return Widgets.section(
        "Credentials",
        Html.of(
            "<pre>Application id  %s\nLocation id     %s\nAccess token    %s\nSignature key   %s</pre>",
            merchant.account().applicationId(),
            merchant.account().locationId(),
            new AccessTokens(merchant).newest(),
            merchant.webhooks().subscription().signatureKey()));
  }
}
