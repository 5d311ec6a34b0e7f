package io.tillhouse.it.imports;

import static io.tillhouse.it.imports.Importer.countsOf;
import static io.tillhouse.sandbox.api.Operation.LIST_CATALOG;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A seller brings in what they already sell at Square. */
class CatalogImportIT extends Story {
  @Test
  void eachVariationBecomesAProductOnThisLocationsTerms() {
    String here = square.locationId();
    String branch = square.limitPagesTo(2).insertEmptyPages().addLocation();
    List<?> prices =
        List.of(
            Map.of("location_id", branch, "price", 1), Map.of("location_id", here, "price", 450));
    List<?> openHere = List.of(Map.of("location_id", here, "pricing_type", "VARIABLE_PRICING"));
    save(
        Map.of("name", "Coffee", "description", "Hot.\nFresh."),
        Map.of("id", "SMALL", "name", "Small", "price", 300),
        Map.of("id", "LARGE", "name", "Large", "price", 400, "location_overrides", prices));
    save(Map.of("name", "Donation"), Map.of("id", "OPEN"));
    save(Map.of("name", "Cake"), Map.of("id", "CAKE", "price", 9, "location_overrides", openHere));
    save(Map.of("name", "Old", "archived", true), Map.of("id", "OLD", "price", 100));
    save(
        Map.of("name", "Away", "present_at_location_ids", List.of(branch)),
        Map.of("id", "AWAY", "price", 100));
    save(
        Map.of("name", "Off"),
        Map.of("id", "OFF", "price", 100, "absent_at_location_ids", List.of(here)));

    assertThat(countsOf(run("&dry_run=true"))).containsExactly(7L, 0L, 0L, 0L);
    assertThat(countsOf(run(""))).containsExactly(7L, 0L, 0L, 0L);

    assertThat(app.list("/products"))
        .map(
            product ->
                Stream.of("id", "title", "amount", "published")
                    .map(product::text)
                    .collect(Collectors.joining(" ")))
        .containsExactlyInAnyOrder(
            "tides Reading tides 4900 true",
            "SMALL Coffee (Small) 300 true",
            "LARGE Coffee (Large) 450 true",
            "OPEN Donation null true",
            "CAKE Cake null true",
            "OLD Old 100 false",
            "AWAY Away 100 false",
            "OFF Off 100 false");
    assertThat(app.get("/products/SMALL").text("description")).isEqualTo("Hot.\nFresh.");
    assertThat(countsOf(run(""))).containsExactly(0L, 0L, 7L, 0L);
  }

  @Test
  void aLaterImportTakesTheNewPriceAndLeavesAHiddenProductHidden() {
    save(Map.of("id", "ITEM", "name", "Mug"), Map.of("id", "MUG", "price", 900));
    run("");
    app.patch("/products/MUG", "{'published':false}").expect(200);
    save(Map.of("id", "ITEM", "name", "Mug"), Map.of("id", "MUG", "price", 1100));

    assertThat(countsOf(run(""))).containsExactly(0L, 1L, 0L, 0L);

    assertThat(app.get("/products/MUG").body()).contains("\"amount\":1100", "\"published\":false");
  }

  @Test
  void aLostPageIsReadAgain() {
    Stream.of("A", "B").forEach(name -> square.addCatalogItem(name, 100));
    square.limitPagesTo(1).passNext(LIST_CATALOG, 1);
    square.badGatewayOnNext(LIST_CATALOG);

    assertThat(countsOf(run(""))).containsExactly(2L, 0L, 0L, 0L);
  }

  @Test
  void aTokenWithoutTheScopeFailsTheImportAndNothingElse() {
    square.refuseNext(LIST_CATALOG, 403, "AUTHENTICATION_ERROR", "INSUFFICIENT_SCOPES");

    Answer job = run("&events=true");

    assertThat(job.text("status")).isEqualTo("failed");
    assertThat(job.body()).contains("ITEMS_READ");
    assertThat(app.events()).containsExactly("import.failed");
    assertThat(run("").text("status")).isEqualTo("completed");
  }

  @Test
  void itNeedsASquareAccount() {
    new Importer(App.newTenant(server, "test"))
        .send("square-catalog", new byte[0])
        .expectProblem(409, "provider_not_configured");
  }

  private Answer run(String options) {
    return new Importer(app).run("square-catalog" + options, "");
  }

  private void save(Map<String, ?> item, Map<?, ?>... variations) {
    Map<String, Object> whole = new HashMap<>(item);
    whole.put("variations", variations);
    square.saveCatalogItem(whole);
  }
}
