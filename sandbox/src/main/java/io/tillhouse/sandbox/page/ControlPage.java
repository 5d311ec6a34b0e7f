package io.tillhouse.sandbox.page;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.Seller;
import java.util.List;
import java.util.Optional;

/** The page at {@code /}: one seller at a time, with buttons for the control API. */
public record ControlPage(List<ProviderPage> desks) {
  private record Seat(ProviderPage providerPage, Seller seller) {}

  public void addTo(Router router) {
    router.add("GET", "/", this::show);
  }

  private Reply show(Request request) {
    List<Seat> all =
        desks.stream()
            .flatMap(
                providerPage ->
                    providerPage.sellers().stream().map(seller -> new Seat(providerPage, seller)))
            .toList();
    String wanted = request.query().text("merchant").orElse("");
    Optional<Seat> chosen =
        all.stream()
            .filter(seat -> seat.seller().id().equals(wanted))
            .findFirst()
            .or(() -> all.stream().findFirst());
    return Html.of(
            """
            <main>
            <h1>Control page</h1>
            <p id="problem" class="problem" role="alert" hidden></p>
            <nav>%s %s <a href="/sources">Axra and Surge</a> <a href="/receiver">Webhook receiver</a></nav>
            %s
            </main>
            <script src="/assets/control.js"></script>
            """,
            Html.join(all.stream().map(each -> link(each, chosen.equals(Optional.of(each))))),
            Widgets.row(Html.join(desks.stream().map(ProviderPage::opener))),
            chosen
                .map(
                    seat ->
                        seat.seller()
                            .store()
                            .step(() -> seat.providerPage().panels(seat.seller().id())))
                .orElse(Html.EMPTY))
        .asPage(200, "Control page");
  }

  private static Html link(Seat seat, boolean current) {
    Seller seller = seat.seller();
    return Html.of(
        "<a href=\"/?merchant=%s\" %s>%s %s (%s)</a>",
        seller.id(),
        current ? "aria-current" : "",
        seat.providerPage().provider(),
        seller.id(),
        seller.currency());
  }
}
