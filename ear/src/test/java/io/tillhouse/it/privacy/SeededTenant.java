package io.tillhouse.it.privacy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.course.Uploader;
import io.tillhouse.it.imports.Importer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A tenant with an object of every kind, and the real values that fit a route's parameters. */
final class SeededTenant {
  private static final Pattern OUR_ID = Pattern.compile("\\b[a-z]+_[0-9a-z]{26}\\b");

  final Seller seller;
  final Shopper shopper;

  private final Map<String, Set<String>> valuesByField = new HashMap<>();
  private final Map<String, List<String>> idsByList = new HashMap<>();
  private final Set<String> ids = new HashSet<>();

  SeededTenant(Seller seller, List<Route> routes) {
    this.seller = seller;
    shopper = new Shopper(seller);
    App app = seller.app;
    app.patch("/settings", "{'name':'Shop %s'}", shopper.tag).expect(200);
    app.addCourse("course-" + shopper.tag, 1000, "USD");
    new Importer(app).run("customers", "email," + shopper.tag + "\n");
    shopper.buyInEveryWay();
    String cover = new Uploader(app).add(shopper.tag + ".png", Uploader.png());
    app.patch("/products/course-" + shopper.tag, "{'image_file_id':'%s'}", cover).expect(200);
    app.put("/customers/" + shopper.id + "/progress/tides/one", "{'completed':true}").expect(200);
    seller.square.payOut();
    app.sellArticlesAt(1000);
    app.publish("By " + shopper.tag, seller.square.cardToken()).expect(201);
    seller.post("/counters", "{'name':'%s','amount_per_item':1,'currency':'USD'}", shopper.tag);
    String adjustments = "/counters/" + app.only("/counters").id() + "/adjustments";
    seller.post(adjustments, "{'item_count':1,'reason':'%s'}", shopper.tag);
    // The newest of each kind is one that can still be changed.
    shopper.deposit();
    shopper.openDeposit();
    shopper.startPlan();
    shopper.collect();
    shopper.checkOut("axra", "USD");
    seller.square.openDispute(shopper.charge("'capture':true").text("provider_payment_id"));
    shopper.charge("'capture':false");
    seller.awaitQuiet();
    seller.freeze();

    remember("chapter", "one");
    remember("tenant_id", app.tenantId());
    routes.stream()
        .filter(route -> route.isForTenants() && route.isRead() && route.pathParameters().isEmpty())
        .forEach(route -> harvest(app.get(route.path()).expect(200).json()));
    seller.dump().rows().stream()
        .filter(row -> row.isOf(app))
        .forEach(row -> ids.addAll(idsIn(String.valueOf(row.columns().get("id")))));
  }

  /** Returns the ids in the text that Tillhouse made for this tenant. */
  List<String> ownIdsIn(String text) {
    return idsIn(text).stream().filter(ids::contains).toList();
  }

  /** Up to two values that this tenant's own objects have in a field of that name. */
  List<String> valuesOf(String field) {
    return valuesByField.getOrDefault(field, Set.of()).stream().limit(2).toList();
  }

  /**
   * Returns the route's path, filled in with this tenant's objects. The list is empty if the tenant
   * has no such object.
   */
  List<String> pathsOf(Route route) {
    List<String> paths = List.of(route.path());
    for (String name : route.pathParameters()) {
      String slot = "{" + name + "}";
      paths =
          paths.stream()
              .flatMap(
                  path ->
                      candidates(name, path.substring(0, path.indexOf(slot) - 1)).stream()
                          .map(value -> path.replace(slot, value)))
              .toList();
    }
    return paths;
  }

  /**
   * Returns values for a path parameter from the list at the parent path. If that list is empty, it
   * uses the values of fields with the parameter's name.
   */
  private List<String> candidates(String name, String parent) {
    List<String> listed =
        idsByList.computeIfAbsent(
            parent,
            list -> {
              Answer page = seller.app.get(list);
              return page.status() != 200
                  ? List.of()
                  : page.json()
                      .path("data")
                      .valueStream()
                      .map(item -> item.path(item.has(name) ? name : "id").asText())
                      .limit(name.equals("type") ? 4 : 2)
                      .toList();
            });
    return listed.isEmpty() ? valuesOf(name) : listed;
  }

  private void harvest(JsonNode node) {
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (field.getKey().matches(".*_id|reference") && field.getValue().isTextual()) {
        remember(field.getKey(), field.getValue().asText());
      }
    }
    node.forEach(this::harvest);
  }

  private void remember(String field, String value) {
    valuesByField.computeIfAbsent(field, name -> new LinkedHashSet<>()).add(value);
  }

  private static List<String> idsIn(String text) {
    return OUR_ID.matcher(text).results().map(MatchResult::group).toList();
  }
}
