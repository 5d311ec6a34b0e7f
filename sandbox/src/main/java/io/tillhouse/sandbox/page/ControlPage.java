package io.tillhouse.sandbox.page;

import static io.tillhouse.sandbox.page.Widgets.choice;
import static io.tillhouse.sandbox.page.Widgets.code;
import static io.tillhouse.sandbox.page.Widgets.hidden;
import static io.tillhouse.sandbox.page.Widgets.number;
import static io.tillhouse.sandbox.page.Widgets.row;
import static io.tillhouse.sandbox.page.Widgets.section;
import static io.tillhouse.sandbox.page.Widgets.table;

import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Faults;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.api.Parking;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.AccessTokens;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.webhook.Subscription;
import io.tillhouse.sandbox.webhook.Webhooks;
import io.tillhouse.sandbox.wire.Json;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The page at {@code /}: one merchant at a time, with buttons for the control API. */
public final class ControlPage {
  private static final Widgets MERCHANTS = new Widgets("/control/merchants");

  private final Merchants merchants;
  private final Parking parking;

  public ControlPage(Merchants merchants, Parking parking) {
    this.merchants = merchants;
    this.parking = parking;
  }

  public void addTo(Router router) {
    router.add("GET", "/", this::show);
  }

  private Reply show(Request request) {
    List<Merchant> all = merchants.all();
    Optional<Merchant> chosen =
        request
            .query()
            .text("merchant")
            .flatMap(merchants::find)
            .or(() -> all.stream().findFirst());
    return Html.of(
            """
            <main>
              <h1>Control page</h1>
              <p id="problem" class="problem" role="alert" hidden></p>
              <nav>%s %s <a href="/receiver">Webhook receiver</a></nav>
              %s
            </main>
            <script src="/assets/control.js"></script>
            """,
            Html.join(all.stream().map(each -> link(each, chosen.equals(Optional.of(each))))),
            row(MERCHANTS.action("New merchant", "", choice("currency", Locations.CURRENCIES))),
            chosen
                .map(merchant -> merchant.books().step(() -> panels(merchant)))
                .orElse(Html.EMPTY))
        .asPage(200, "Control page");
  }

  private static Html link(Merchant merchant, boolean current) {
    return Html.of(
        "<a href=\"/?merchant=%s\" %s>%s (%s)</a>",
        merchant.id(), current ? "aria-current" : "", merchant.id(), merchant.currency());
  }

  private Html panels(Merchant merchant) {
    Widgets widgets = new Widgets(MERCHANTS.base() + "/" + merchant.id());
    return Html.join(
        Stream.of(
            new TradePanels(merchant, widgets).render(),
            clock(merchant, widgets),
            faults(merchant, widgets),
            webhooks(merchant.webhooks(), widgets),
            credentials(merchant)));
  }

  private static Html clock(Merchant merchant, Widgets widgets) {
    return section(
        "Clock",
        row(
            code(Json.timestamp(Instant.ofEpochMilli(merchant.clock().millis()))),
            widgets.action("+1 hour", "/clock", hidden("advance", "PT1H")),
            widgets.action("+1 day", "/clock", hidden("advance", "P1D")),
            widgets.action("+7 days", "/clock", hidden("advance", "P7D"))));
  }

  private Html faults(Merchant merchant, Widgets widgets) {
    return section(
        "Faults",
        row(
            widgets.action(
                "Fail the next call",
                "/faults",
                choice("operation", List.of(Operation.values())),
                choice("kind", List.of(Fault.Kind.values())),
                number("times", "times")),
            widgets.action("Clear", "/faults/clear"),
            widgets.action(
                "Release parked calls (" + parking.of(merchant).size() + ")", "/parked/release")),
        table(
            List.of("Operation", "Fault", "Calls left"),
            new Faults(merchant).all(),
            fault ->
                List.of(
                    fault.operation(),
                    fault.kind(),
                    fault.times() == Fault.UNTIL_CLEARED ? "all" : fault.times())));
  }

  private static Html webhooks(Webhooks webhooks, Widgets widgets) {
    Subscription now = webhooks.subscription();
    return section(
        "Webhooks",
        Html.of(
            "<p>To %s. Mode %s, copies %s, waiting %s.</p>",
            code(Objects.requireNonNullElse(now.url(), "nowhere")),
            now.mode(),
            now.copies(),
            webhooks.waiting()),
        row(
            widgets.action(
                "Set",
                "/webhooks",
                choice("mode", List.of(Subscription.Mode.values())),
                number("copies", "copies")),
            widgets.action("Release held", "/webhooks/release")));
  }

  private static Html credentials(Merchant merchant) {
    return section(
        "Credentials",
        Html.of(
            "<pre>Application id  %s\nLocation id     %s\nAccess token    %s\nSignature key   %s</pre>",
            merchant.account().applicationId(),
            merchant.account().locationId(),
            new AccessTokens(merchant).newest(),
            merchant.webhooks().subscription().signatureKey()));
  }
}
