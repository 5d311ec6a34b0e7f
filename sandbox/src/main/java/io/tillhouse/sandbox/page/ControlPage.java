package io.tillhouse.sandbox.page;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.Seller;
import java.util.List;
import java.util.Optional;

/** The page at {@code /}: one seller at a time, with buttons for the control API. */
public record ControlPage(List<ProviderPage> providerPages) {
  private record SellerEntry(ProviderPage providerPage, Seller seller) {}

  public void addTo(Router router) {
    router.add("GET", "/", this::show);
  }

  private Reply show(Request request) {
    List<SellerEntry> all =
        providerPages.stream()
            .flatMap(
                providerPage ->
                    providerPage.sellers().stream()
                        .map(seller -> new SellerEntry(providerPage, seller)))
            .toList();
    String wanted = request.query().text("merchant").orElse("");
    Optional<SellerEntry> chosen =
        all.stream()
            .filter(entry -> entry.seller().id().equals(wanted))
            .findFirst()
            .or(() -> all.stream().findFirst());
    return Html.of(
            """
            <main>
            <h1>Control page</h1>
            <p id="problem" class="problem" role="alert" hidden></p>
            <nav>%s %s <a href="/sources">Axra and Surge</a> <a href="/receiver">Webhook receiver</a> <a href="/mailbox">Mailbox</a></nav>
            %s
            </main>
            <script src="/assets/control.js"></script>
            """,
            Html.join(all.stream().map(each -> link(each, chosen.equals(Optional.of(each))))),
            Widgets.row(Html.join(providerPages.stream().map(ProviderPage::newSellerForm))),
            chosen
                .map(
                    entry ->
                        entry
                            .seller()
                            .store()
                            .step(() -> entry.providerPage().panels(entry.seller().id())))
                .orElse(Html.EMPTY))
        .asPage(200, "Control page");
  }

  private static Html link(SellerEntry entry, boolean current) {
    Seller seller = entry.seller();
    return Html.of(
        "<a href=\"/?merchant=%s\" %s>%s %s (%s)</a>",
        seller.id(),
        current ? "aria-current" : "",
        entry.providerPage().provider(),
        seller.id(),
        seller.currency());
  }
}
