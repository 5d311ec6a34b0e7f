package io.tillhouse.it.provider;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.TenantStory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A story of a tenant that sells a course called tides, at $49, through one provider. */
abstract class ProviderStory extends TenantStory {
  Counterparty provider;

  abstract Counterparty openAccount();

  @BeforeEach
  void openForBusiness() {
    provider = openAccount();
    provider.connect(app);
    app.addCourse("tides", 4900, "USD");
  }

  @AfterEach
  void checkSchemas() {
    provider.clearFaults();
    assertThat(provider.violations()).isEmpty();
  }

  /** Customer u1 pays for the course. */
  Answer buy() {
    return app.buy("tides", "u1", provider.card("u1"));
  }

  Answer saveCard(String source) {
    return app.post("/customers/u1/payment-methods", "{'source_id':'%s'}", source);
  }

  /** $49 as $9 now, and $20 in each of the next two weeks. */
  String startPlan(String source) {
    String terms = "'product_id':'tides','deposit_amount':900,'installments':2,'interval':'week'";
    return "/payment-plans/" + app.startPlan(source, terms).expect(201).id();
  }

  void awaitNumber(String path, String field, long value) {
    eventually(() -> assertThat(app.get(path).number(field)).as(field).isEqualTo(value));
  }

  void awaitQuiet() {
    provider.webhooks().awaitWebhooks();
    awaitInbox(app);
  }

  void reconcile() {
    app.advanceClock("PT1H");
  }

  void assertTheBooksAgree() {
    awaitQuiet();
    eventually(() -> assertThat(audit()).isEmpty());
  }
}
