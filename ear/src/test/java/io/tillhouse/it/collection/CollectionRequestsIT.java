package io.tillhouse.it.collection;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_CHARGE;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Requests for a collection that are repeated, wrong or refused. */
class CollectionRequestsIT extends CollectionStory {
  @Test
  void repeatsUnderOneKeyRingThePhoneOnce() {
    Client keyed = app.underKey("once");

    List<Answer> answers = atOnce(4, i -> collect(keyed, "u1", BY_MPESA));
    Answer repeat = collect(keyed, "u1", BY_MPESA).expect(201);

    assertThat(answers).map(Answer::status).contains(201).isSubsetOf(201, 409);
    assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
    assertThat(repeat.id()).isEqualTo(app.only("/collections").id());
    collect(keyed, "u2", BY_MPESA).expectProblem(422, "idempotency_key_reused");
    collect(app, "u1", BY_MPESA).expectProblem(400, "idempotency_key_missing");
    assertThat(paystack.calls(CREATE_CHARGE)).hasSize(1);
    assertThat(eventsOf(repeat)).containsExactly("created");
  }

  @Test
  void badInputNamesItsFieldAndReachesNoProvider() {
    Map.ofEntries(
            entry("'product_id':'lagoon','rail':'bank'", "country"),
            entry("'product_id':'lagoon','country':'NG'", "rail"),
            entry("'currency':'NGN','country':'NG','rail':'bank'", "amount"),
            entry(BY_BANK.replace("NG", "FR"), "country"),
            entry(BY_BANK.replace("NG", "Nigeria"), "country"),
            entry(BY_BANK.replace("bank", "eft"), "rail"),
            entry(BY_BANK.replace("bank", "cheque"), "rail"),
            entry(BY_BANK.replace("lagoon", "tides"), "currency"),
            entry(BY_BANK + ",'amount':1", "amount"),
            entry(BY_BANK + ",'currency':'KES'", "currency"),
            entry(BY_BANK + ",'phone':'0551234987'", "phone"),
            entry(BY_BANK + ",'network':'mtn'", "network"),
            entry(BY_BANK + ",'provider':'nobody'", "provider"),
            entry(BY_EFT.replace("500000", "0"), "amount"),
            entry(BY_EFT.replace("500000", "12.5"), "amount"),
            entry(BY_EFT.replace("ZAR", "NGN"), "currency"),
            entry(BY_MPESA.replace(",'phone':'+254710000000'", ""), "phone"),
            entry(BY_MPESA.replace("+254", "call "), "phone"),
            entry(BY_MPESA + ",'network':'vod'", "network"),
            entry(IN_GHANA, "network"))
        .forEach((terms, field) -> collect(terms).expectInvalid(field));
    app.underNewKey().post("/collections", "{" + BY_BANK + "}").expectInvalid("customer");
    app.get("/collections?status=lost").expectInvalid("status");

    assertThat(app.list("/collections")).isEmpty();
    assertThat(paystack.calls(CREATE_CHARGE)).isEmpty();
  }

  @Test
  void whatPaystackRefusesIsTheAnswerAndFreesTheCourse() {
    String tooLittle = "'amount':100,'currency':'NGN','country':'NG','rail':'bank'";
    for (int i = 0; i < 2; i++) {
      collect(app.underKey("small"), "u1", tooLittle)
          .expectProblem(422, "amount_not_accepted", "amount");
    }
    paystack.declineNext(CREATE_CHARGE);
    collect(BY_BANK).expect(402);

    submitOtp(collect(BY_BANK).expect(201), "123456").expectProblem(409, "invalid_state");
    assertThat(app.each("/collections", "status")).containsExactly("pending", "failed", "failed");
    assertAllIsWell();
  }

  @Test
  void aPhoneOrACurrencyThatPaystackRefusesIsNamed() {
    paystack.refuseNext(CREATE_CHARGE, 400, "validation_error", "phone_not_found");
    collect(BY_MPESA).expectProblem(422, "phone_not_accepted", "phone");
    paystack.refuseNext(CREATE_CHARGE, 400, "validation_error", "bank_not_found");
    collect(BY_BANK).expectProblem(502, "provider_rejected");

    App nairaOnly = App.newTenant(server, "test");
    String key = PaystackBusiness.create(server.sandboxUrl(), "NGN", null).secretKey();
    nairaOnly.put("/providers/paystack", "{'secret_key':'%s'}", key).expect(200);
    collect(nairaOnly.underNewKey(), "u1", BY_EFT)
        .expectProblem(422, "currency_not_supported", "currency");
    server.sql(
        "update provider_account set due_at = null where tenant_id = ?", nairaOnly.tenantId());
  }

  @Test
  void aTenantWithOnlySquareIsToldWhatItLacksAndSeesNothingOfOthers() {
    App other = App.sellingThrough(server, App.newMerchant(server, "USD"));
    String theirs = "/collections/" + collect(IN_GHANA + ",'network':'vod'").expect(201).id();

    for (String terms : List.of(BY_EFT, BY_EFT + ",'provider':'square'")) {
      Answer refusal = collect(other.underNewKey(), "u1", terms);
      assertThat(refusal.expectProblem(422, "capability_not_supported").text("detail"))
          .isEqualTo("Square does not support collections.");
    }
    other.get(theirs).expect(404);
    other.post(theirs + "/otp", "{'otp':'123456'}").expect(404);
    assertThat(other.list("/collections")).isEmpty();
    collect(App.newTenant(server, "test").underNewKey(), "u1", BY_EFT)
        .expectProblem(409, "provider_not_configured");
  }
}
