package io.tillhouse.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.demo.Demo;
import io.tillhouse.launcher.events.EventFeed;
import io.tillhouse.launcher.events.Forwarder;
import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.JsonApi;
import io.tillhouse.launcher.node.Keys;
import io.tillhouse.launcher.node.Node;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "listen",
    description = "Prints a tenant's events as they happen, and can pass them on to your app.",
    footer = {"", "The tenant is that of TILLHOUSE_API_KEY, or else the demo's."},
    sortOptions = false)
final class Listen implements Callable<Integer> {
  private static final long POLL_MILLIS = 300;

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Option(
      names = "--forward-to",
      paramLabel = "URL",
      description = "Posts each event there once, signed in the standard format.")
  @Nullable String forwardTo;

  @Option(
      names = "--secret",
      paramLabel = "SECRET",
      description = "Signs with this. By default the demo's, or a new one.")
  @Nullable String secret;

  @Option(
      names = "--events",
      paramLabel = "NAME",
      description = "Only this event, or such as 'payment.*'.")
  String events = "*";

  @Option(names = "--json", description = "Prints each event whole.")
  boolean json;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "A Tillhouse other than this folder's.")
  @Nullable String server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    var node = Node.of(Environment.ofThisProcess());
    String signingSecret =
        Optional.ofNullable(secret)
            .or(() -> Demo.webhookSecretIn(node.data()))
            .orElseGet(() -> "whsec_" + Keys.base64(32));
    Forwarder forwarder =
        forwardTo == null ? null : new Forwarder(httpUrl("--forward-to", forwardTo), signingSecret);
    URI api =
        server == null ? node.api() : httpUrl("--server", server.replaceFirst("/*$", "/api/v1"));
    EventFeed feed = new EventFeed(new JsonApi(api).withKey(keyFor(node)), events);

    var err = spec.commandLine().getErr();
    err.println("Listening to " + api + ". Ctrl-C stops it.");
    if (forwarder != null) {
      err.println(
          "Forwarding to " + forwardTo + (secret == null ? ", signed with " + signingSecret : ""));
    }
    while (true) {
      for (JsonNode event : next(feed)) {
        String answer = forwarder == null ? "" : "  -> " + forwarder.forward(event);
        spec.commandLine()
            .getOut()
            .println(json ? Forwarder.bodyOf(event) : EventFeed.lineFor(event) + answer);
      }
    }
  }

  /** Retries while the server is unavailable, so that no event is missed during a restart. */
  private List<JsonNode> next(EventFeed feed) throws InterruptedException {
    for (boolean warned = false; ; warned = true) {
      Thread.sleep(POLL_MILLIS);
      try {
        return feed.poll();
      } catch (CommandFailure unavailable) {
        if (!warned) {
          spec.commandLine().getErr().println(unavailable.getMessage() + " Trying again.");
        }
      }
    }
  }

  /** The demo's key is never sent to another server. */
  private String keyFor(Node node) throws IOException {
    Optional<String> ofDemo = server == null ? Demo.apiKeyIn(node.data()) : Optional.empty();
    return node.environment()
        .values()
        .text("TILLHOUSE_API_KEY")
        .or(() -> ofDemo)
        .orElseThrow(
            () ->
                new CommandFailure(
                    "Set TILLHOUSE_API_KEY to a tenant's key, or start ./tillhouse dev first."));
  }

  private static URI httpUrl(String option, String text) {
    try {
      return HttpRequest.newBuilder(URI.create(text)).build().uri();
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(
          option + " must be an address such as http://127.0.0.1:3000/webhooks.");
    }
  }
}
