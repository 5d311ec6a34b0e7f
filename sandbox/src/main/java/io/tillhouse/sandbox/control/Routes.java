package io.tillhouse.sandbox.control;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Routes under {@code /control/merchants/{merchant}}, each run as one step of that merchant. */
record Routes(Router router, Merchants merchants) {
  static final String ROOT = "/control/merchants";

  void get(String path, BiFunction<Merchant, Request, Object> view) {
    add("GET", path, view);
  }

  void list(String path, Function<Merchant, List<?>> view) {
    get(path, (merchant, request) -> Json.object("data", view.apply(merchant)));
  }

  void post(String path, BiFunction<Merchant, Request, Object> action) {
    add("POST", path, action);
  }

  /** An action with nothing to report. */
  void command(String path, BiConsumer<Merchant, Request> action) {
    post(
        path,
        (merchant, request) -> {
          action.accept(merchant, request);
          return Json.object();
        });
  }

  /** There is no authentication, so at least no other site may act through a browser. */
  static void refuseOtherSites(Request request) {
    String own = "http://" + request.header("Host").orElse("");
    if (!request.header("Origin").orElse(own).equals(own)) {
      throw new SquareError(403, "AUTHENTICATION_ERROR", "FORBIDDEN", "Cross-origin call refused.");
    }
  }

  private void add(String method, String path, BiFunction<Merchant, Request, Object> handler) {
    router.add(
        method,
        ROOT + "/{merchant}" + path,
        request -> {
          refuseOtherSites(request);
          Merchant merchant = merchants.get(request.path("merchant"));
          return merchant.books().step(() -> Reply.ok(handler.apply(merchant, request)));
        });
  }
}
