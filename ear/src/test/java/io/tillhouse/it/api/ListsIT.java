package io.tillhouse.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Contract;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A filter filters, or the list says that it was ignored. */
class ListsIT extends Story {
  private void meet(String id, String email, String name) {
    app.post(
            "/deposits",
            "{'customer':{'id':'%s','email':'%s','name':'%s'},'amount':100,'currency':'USD'}",
            id,
            email,
            name)
        .expect(201);
  }

  @Test
  @AlsoOnH2
  void customersAreFoundByAddressOrByAnyPart() {
    meet("u1", "Ada+shop@example.com", "Ada Byron");
    meet("u2", "grace@example.org", "100% Grace");

    assertThat(app.list("/customers?email=nobody@example.com")).isEmpty();
    assertThat(app.list("/customers?email=")).isEmpty();
    assertThat(app.each("/customers?email=ada%2BSHOP@example.com", "id")).containsExactly("u1");
    assertThat(app.each("/customers?email=ada+shop@example.com", "id")).containsExactly("u1");
    assertThat(app.each("/customers?q=BYRON", "id")).containsExactly("u1");
    assertThat(app.each("/customers?q=example.org", "id")).containsExactly("u2");
    assertThat(app.each("/customers?q=U2", "id")).containsExactly("u2");
    assertThat(app.each("/customers?q=%25", "id")).containsExactly("u2");
    assertThat(app.list("/customers?q=_")).isEmpty();
  }

  @Test
  void paymentsAreFoundByProductPlanAndProvidersId() {
    Answer course = app.buy("tides", "u2", square.cardToken()).expect(201);
    Answer other = app.charge(100, square.cardToken()).expect(201);
    Answer plan =
        app.startPlan(
                square.cardToken(),
                "'amount':3000,'currency':'USD','deposit_amount':1000,'installments':2,'interval':'month'")
            .expect(201);

    assertThat(app.each("/payments?product_id=tides", "id")).containsExactly(course.id());
    assertThat(app.each("/payments?provider_payment_id=" + other.text("provider_payment_id"), "id"))
        .containsExactly(other.id());
    assertThat(app.each("/payments?payment_plan_id=" + plan.id(), "id"))
        .containsExactly(plan.text("deposit_payment_id"));
    assertThat(app.list("/payments?product_id=tides&payment_plan_id=" + plan.id())).isEmpty();
  }

  @Test
  void everyListNamesWhatItIgnoresAndUsesTheFiltersThatItDocuments() {
    List<Map.Entry<String, JsonNode>> lists =
        new Contract(server)
            .document
            .path("paths")
            .propertyStream()
            .filter(path -> path.getValue().at("/get/security/0").has("TenantKey"))
            .filter(
                path ->
                    path.getValue()
                        .at("/get/responses/200/content/application~1json/example")
                        .has("data"))
            .filter(path -> !path.getKey().matches(".*/\\{[a-z_]+}|/(?!customers/).*\\{.*"))
            .toList();

    assertThat(lists)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            list -> {
              String path = list.getKey().replace("{id}", "u1");
              assertThat(app.get(path).expect(200).json().path("warnings")).as(path).isEmpty();
              assertThat(app.get(path + "?colour=red").text("warnings/0"))
                  .startsWith("colour was ignored");
              Answer byStatus = app.get(path + "?status=lost-at-sea");
              if (list.getValue()
                  .at("/get/parameters")
                  .findValuesAsText("name")
                  .contains("status")) {
                byStatus.expectInvalid("status");
              } else {
                assertThat(byStatus.text("warnings/0")).startsWith("status was ignored");
              }
            });
    assertThat(app.get("/payments?status=failed&status=completed").text("warnings/0"))
        .startsWith("status was given more than once");
  }
}
