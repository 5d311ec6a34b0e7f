package io.tillhouse.sandbox.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The static files, which live beside this class. */
public final class Assets {
  private Assets() {}

  public static void addTo(Router router) {
    serve(router, "/assets/sandbox.css", "text/css");
    serve(router, "/assets/control.js", "text/javascript");
    serve(router, "/v1/square.js", "text/javascript");
    serve(
        router,
        "/digital-wallets/apple-pay/apple-developer-merchantid-domain-association",
        "text/plain");
  }

  private static void serve(Router router, String path, String mediaType) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      Reply reply = Reply.of(200, mediaType, new String(in.readAllBytes(), UTF_8));
      router.add("GET", path, request -> reply);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
