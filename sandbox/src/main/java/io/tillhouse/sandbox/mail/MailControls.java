package io.tillhouse.sandbox.mail;

import io.tillhouse.sandbox.control.Routes;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The mailbox's control API. */
public record MailControls(MailServer server) {
  private static final String ROOT = "/control/mail";

  public void addTo(Router router) {
    add(router, "GET", "", request -> Json.object("smtp_url", server.url().toString()));
    add(router, "GET", "/messages", this::messages);
    command(
        router,
        "/refuse",
        body ->
            server.refuse(
                body.requiredText("address"),
                body.number("code", 400, 599).orElse(550L).intValue()));
    command(router, "/accept", body -> server.accept(body.requiredText("address")));
    command(router, "/outage", body -> server.setDown(body.flag("down", true)));
  }

  private Object messages(Request request) {
    Optional<String> to = request.query().text("to");
    return Json.object(
        "data", server.all().stream().filter(mail -> to.map(mail::isFor).orElse(true)).toList());
  }

  private static void command(Router router, String path, Consumer<Fields> action) {
    add(
        router,
        "POST",
        path,
        request -> {
          action.accept(request.json());
          return Json.object();
        });
  }

  private static void add(
      Router router, String method, String path, Function<Request, Object> handler) {
    router.add(
        method,
        ROOT + path,
        request -> {
          Routes.refuseOtherSites(request);
          return Reply.ok(handler.apply(request));
        });
  }
}
