package io.tillhouse.sandbox.page;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.store.Journal;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Acts as an app's webhook endpoint, so that a newcomer can see what Tillhouse sends. */
public final class Receiver {
  private static final int KEPT = 200;

  record Received(String at, List<String> headers, String body) {}

  private final Store store;

  public Receiver(Journal journal) {
    store = journal.store("receiver");
  }

  public void addTo(Router router) {
    router.add("POST", "/receiver", this::store);
    router.add("GET", "/receiver", request -> show());
  }

  private Reply store(Request request) {
    List<String> headers =
        request.headers().entrySet().stream()
            .map(
                header ->
                    header.getKey().toLowerCase(Locale.ROOT)
                        + ": "
                        + String.join(", ", header.getValue()))
            .sorted()
            .toList();
    store.run(
        () -> {
          received().put(Ids.random(16), new Received(Json.now(), headers, request.body()));
          received().keepNewest(KEPT);
        });
    return Reply.ok(Json.object());
  }

  private Reply show() {
    List<Received> all = new ArrayList<>(store.step(() -> received().all()));
    Collections.reverse(all);
    Html entries =
        all.isEmpty()
            ? new Html("<p>Nothing has come yet.</p>")
            : Html.join(all.stream().map(Receiver::entry));
    return Html.of("<main><h1>Webhooks received</h1>%s</main>", entries).asPage(200, "Receiver");
  }

  private static Html entry(Received received) {
    return Html.of(
        "<section><h2>%s</h2><pre class=\"hint\">%s</pre><pre>%s</pre></section>",
        received.at(), String.join("\n", received.headers()), received.body());
  }

  private Table<Received> received() {
    return store.table("received", Received.class);
  }
}
