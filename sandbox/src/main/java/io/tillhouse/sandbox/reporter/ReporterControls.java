package io.tillhouse.sandbox.reporter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.control.Routes;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.page.Html;
import io.tillhouse.sandbox.page.Widgets;
import io.tillhouse.sandbox.store.Journal;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Sends a reporter's webhook on request, and shows the results of the most recent ones. A failed
 * webhook is never retried.
 */
public final class ReporterControls {
  private static final List<ReporterService> SERVICES =
      List.of(new AxraService(), new SurgeService());
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final int KEPT = 50;

  /** A webhook that was sent. The status is 0 if there was no response. */
  record Sent(String service, ObjectNode request, String body, int status) {}

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Store store;

  public ReporterControls(Journal journal) {
    store = journal.store("sources");
  }

  public void addTo(Router router) {
    for (ReporterService service : SERVICES) {
      router.add(
          "POST",
          pathOf(service),
          request -> {
            Routes.refuseOtherSites(request);
            return send(service, request.json());
          });
    }
    router.add("GET", "/sources", request -> show());
  }

  private Reply send(ReporterService service, Fields request) {
    URI url =
        request.url("notification_url").orElseThrow(() -> request.missing("notification_url"));
    String event = request.oneOf("event", service.events()).orElse(service.events().get(0));
    String body = service.body(event, Sale.read(request)).toString();
    HttpRequest.Builder post =
        HttpRequest.newBuilder(url)
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    service.headers(event, body, request.requiredText("webhook_secret")).forEach(post::header);
    int status =
        http.sendAsync(post.build(), HttpResponse.BodyHandlers.discarding())
            .handle((answer, failure) -> answer == null ? 0 : answer.statusCode())
            .join();
    Sent sent = new Sent(service.name(), request.json(), body, status);
    store.run(
        () -> {
          log().put(Ids.random(16), sent);
          log().keepNewest(KEPT);
        });
    return Reply.ok(sent);
  }

  private Reply show() {
    List<Sent> all = store.step(() -> log().all());
    return Html.of(
            """
            <main>
            <h1>Axra and Surge</h1>
            <p id="problem" class="problem" role="alert" hidden></p>
            %s
            </main>
            <script src="/assets/control.js"></script>
            """,
            Html.join(SERVICES.stream().map(service -> panel(service, all))))
        .asPage(200, "Axra and Surge");
  }

  /**
   * The form is filled in with the values that were last sent, because one sale has several events.
   */
  private static Html panel(ReporterService service, List<Sent> all) {
    List<Sent> own = all.stream().filter(sent -> sent.service().equals(service.name())).toList();
    ObjectNode last = own.isEmpty() ? Json.object() : own.get(own.size() - 1).request();
    Stream<Html> typed =
        Stream.of("notification_url", "webhook_secret", "checkout_id", "id", "amount", "currency")
            .map(
                name ->
                    Html.of(
                        "<input type=\"%s\" name=\"%s\" placeholder=\"%s\" aria-label=\"%s\" value=\"%s\">",
                        name.equals("amount") ? "number" : "text",
                        name,
                        name,
                        name,
                        last.path(name).asText()));
    return Widgets.section(
        service.name(),
        new Widgets(pathOf(service))
            .action(
                "Send",
                "",
                Html.join(typed),
                Widgets.choice("amount_unit", List.of("minor", "major")),
                Widgets.choice("event", service.events())),
        Widgets.table(
            List.of("Answer", "Body"),
            own,
            sent ->
                List.of(sent.status() == 0 ? "none" : sent.status(), Widgets.code(sent.body()))));
  }

  private static String pathOf(ReporterService service) {
    return "/control/" + service.name().toLowerCase(Locale.ROOT) + "/events";
  }

  private Table<Sent> log() {
    return store.table("sent", Sent.class);
  }
}
