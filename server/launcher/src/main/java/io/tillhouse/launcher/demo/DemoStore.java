package io.tillhouse.launcher.demo;

import static io.tillhouse.launcher.node.JsonApi.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.launcher.node.JsonApi;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** The demo's courses, with their files, and the public store that sells them. */
record DemoStore(JsonApi app) {
  static final String COUPON = "WELCOME";

  private static final String TERMS =
      """
      This store is a demo, and nothing in it is really for sale.

      ## Refunds

      A seller writes their own terms here, in Markdown, on the console's **Store** page.
      """;

  static JsonNode courses() throws IOException {
    return JSON.readTree(resource("courses.json"));
  }

  JsonNode addCourse(String id, JsonNode course) {
    ObjectNode request = course.deepCopy();
    request.put("image_file_id", upload(id + ".png"));
    if (id.equals("tides")) {
      request.withArray("/chapters/1/attachment_file_ids").add(upload("twelfths.csv"));
    }
    return app.send("PUT", "/products/" + id, request);
  }

  JsonNode open() {
    app.send("PUT", "/coupons/" + COUPON, Map.of("percent_off", 20));
    var store =
        Map.of(
            "slug",
            "demo",
            "public",
            true,
            "logo_file_id",
            upload("logo.png"),
            "support_email",
            "help@example.com",
            "terms",
            TERMS,
            "sign_in_app_customers",
            true);
    return app.send("PATCH", "/settings", Map.of("store", store));
  }

  private String upload(String name) {
    return app.upload("/files?name=" + name, resource(name)).required("id").asText();
  }

  private static byte[] resource(String name) {
    try (var in = DemoStore.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
