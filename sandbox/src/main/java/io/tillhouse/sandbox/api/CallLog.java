package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;

/** The API calls that were made with a seller's tokens, in order of arrival. */
public final class CallLog {
  private static final int SIZE = 10_000;

  private final Table<ObjectNode> calls;

  public CallLog(Seller seller) {
    calls = seller.objects("call");
  }

  public List<ObjectNode> all() {
    return calls.all();
  }

  /**
   * Records the call, replacing any earlier entry for it. Status 0 means that the call has not been
   * applied.
   */
  void record(Call<?> call, Reply reply) {
    ObjectNode entry =
        Json.object()
            .put("at", call.arrivedAt())
            .put("operation", call.operation().name())
            .put("path", call.request().uri().getPath())
            .put("access_token", call.accessToken())
            .put("status", reply.status());
    entry.set("query", call.request().query().json());
    call.fault().ifPresent(fault -> entry.put("fault", fault.kind().name()));
    attach(entry, "request", call.request().body());
    attach(entry, "response", reply.body());
    calls.put(call.id(), entry);
    calls.keepNewest(SIZE);
  }

  private static void attach(ObjectNode entry, String name, String body) {
    if (!body.isEmpty()) {
      entry.set(name, Json.parse(body).orElseGet(() -> TextNode.valueOf(body)));
    }
  }
}
