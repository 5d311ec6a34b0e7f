package io.tillhouse.it.imports;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.imports.Importer.countsOf;
import static io.tillhouse.it.imports.Importer.errorsOf;
import static io.tillhouse.it.imports.Importer.fileOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A school brings its customers, products and past purchases in files. */
class ImportIT extends Story {
  private Importer importer;

  @BeforeEach
  void openImporter() {
    importer = new Importer(app);
  }

  @Test
  @AlsoOnH2
  void aSchoolMovesInWithoutMovingMoney() {
    app.patch("/settings", "{'time_zone':'Asia/Tokyo'}").expect(200);
    importer.start("customers", "id,email,姓,名\n007,Ann@Example.com,山田,花子\n");
    importer.start("products", "id;title;price;currency;kind\nknots;Knots;1.234,50;eur;course\n");
    String purchases =
        "email,product_id,purchased_at\nann@example.com,knots,31/01/2024\nnew@example.com,tides,\n";

    Answer job = importer.run("purchases", purchases);

    assertThat(countsOf(job)).containsExactly(2L, 0L, 0L, 0L);
    assertThat(app.get("/customers/007").text("name")).isEqualTo("山田 花子");
    assertThat(app.get("/products/knots").number("amount")).isEqualTo(123_450);
    Answer purchase = app.only("/purchases?customer_id=007");
    assertThat(purchase.text("source")).isEqualTo("import");
    assertThat(purchase.text("created_at")).isEqualTo("2024-01-30T15:00:00Z");
    assertThat(app.owns(app.only("/customers?email=new@example.com").id(), "tides")).isTrue();
    app.buy("tides", app.only("/customers?email=new@example.com").id(), square.cardToken())
        .expectProblem(409, "already_purchased");
    assertThat(app.events()).isEmpty();
    assertThat(rowsIn("payment", "ledger_transaction", "import_chunk", "import_key")).isZero();
    assertThat(audit()).isEmpty();

    server.sql("update import_job set created = 1 where id = ?", job.id());
    assertThat(audit()).containsExactly("has completed, but its counts do not add up to its rows");
  }

  @Test
  void customersRepeatedInAFileCountTheSameInADryRun() {
    importer.run("customers", "id,email,name\nu1,u1@x.com,Ann\nu2,u2@x.com,Bo\nu3,u3@x.com,Cy\n");
    String first = "u1,U1@X.COM,\nu2,moved@x.com,\n,u3@x.com,Cyrus\n,new@x.com,Di\nu5,u5@x.com,Ed";
    String again =
        """
        ,new@x.com,Di
        ,u5@x.com,Ed
        u3,u3@x.com,Cy
        u6,new@x.com,Di
        u7,u1@x.com,Ann
        u8,not an address,Fay
        u9,,Gus
        """;

    Answer job =
        runDryThenTwice(
            "customers", fileOf("id,email,name\n" + first, "f%d,f%d@x.com,", 300) + again);

    assertThat(countsOf(job)).containsExactly(302L, 2L, 3L, 5L);
    assertThat(errorsOf(job))
        .containsExactly("309 id", "310 email", "311 email", "312 email", "313 id");
    assertThat(app.get("/customers/u2").body()).contains("moved@x.com", "Bo");
    assertThat(app.get("/customers/u3").text("name")).isEqualTo("Cyrus");
  }

  @Test
  void purchasesRepeatedUnderAnotherNameCountTheSameInADryRun() {
    app.buy("tides", "paid", square.cardToken()).expect(201);
    awaitQuiet();
    String first = "customer_id,email,product_id\nu1,a@x.com,tides\n,b@x.com,tides\n,A@x.com,tides";
    String again =
        """
        ,A@x.com,tides
        u1,,tides
        ,b@x.com,tides
        ,paid@example.com,tides
        u2,b@x.com,tides
        nobody,,tides
        ,c@x.com,nothing
        """;

    Answer job =
        runDryThenTwice("purchases&events=true", fileOf(first, ",f%d@x.com,tides", 250) + again);

    assertThat(countsOf(job)).containsExactly(252L, 0L, 5L, 3L);
    assertThat(errorsOf(job)).containsExactly("259 email", "260 customer_id", "261 product_id");
    assertThat(app.list("/customers?email=c@x.com")).isEmpty();
    assertThat(app.events()).filteredOn("purchase.granted"::equals).hasSize(253);
    assertThat(app.events()).filteredOn("import.completed"::equals).hasSize(2);
  }

  @Test
  void aProductKeepsWhatTheFileDoesNotName() {
    String before = app.get("/products/tides?expand=chapters").body();
    importer.run("products", "id,title,price,currency\na,A,1,USD\nb,B,1,USD\nc,C,1,USD\n");
    String file =
        """
        id,title,price,currency,kind
        tides,,59,,
        a,,,EUR,
        b,,,,course
        c,,none,,
        mug,Mug,1.234,KWD,
        cap,Cap,9,USD,
        cap,Cap,9,USD,
        cap,Cap,10,USD,
        no id,Hat,9,USD,
        """;

    Answer job = runDryThenTwice("products", file);

    assertThat(countsOf(job)).containsExactly(1L, 2L, 1L, 5L);
    assertThat(errorsOf(job)).containsExactly("3 price", "4 kind", "6 price", "9 id", "10 id");
    assertThat(app.get("/products/tides?expand=chapters").body())
        .isEqualTo(before.replace("\"amount\":4900", "\"amount\":5900"));
    assertThat(app.get("/products/c").text("amount")).isNull();
    importer.run("products&decimal_mark=point", file);
    assertThat(app.get("/products/mug").number("amount")).isEqualTo(1234);
  }

  @Test
  void aRowThatWasRejectedStaysRejectedInASecondRun() {
    importer.run("customers", "id,email\n5,a@x.com\n6,b@x.com\n");

    assertThat(errorsOf(runDryThenTwice("customers", "id,email\n5,c@x.com\n6,c@x.com\n")))
        .containsExactly("3 email");
    assertThat(
            errorsOf(
                importer.run("products", "id,title,price,currency\na,,59,USD\na,Intro,49,USD\n")))
        .containsExactly("2 title", "3 id");
  }

  @Test
  void anImportLeavesAProductsStockAndTaxAlone() {
    app.put("/tax-rates/vat", "{'name':'VAT','percent':'10','inclusive':true}").expect(201);
    app.patch("/products/tides", "{'stock':3,'tax_rate_id':'vat'}").expect(200);

    importer.run("products", "id,price\ntides,59\n");

    assertThat(app.get("/products/tides").body())
        .contains("5900", "\"stock\":3", "\"tax_rate_id\":\"vat\"");
  }

  @Test
  @AlsoOnH2
  void racingImportsMakeNoDuplicates() {
    String file = fileOf("email,product_id", "s%d@x.com,tides", 300);

    List<Answer> jobs = atOnce(3, number -> importer.run("purchases", file));

    assertThat(jobs).map(job -> job.number("created")).containsExactlyInAnyOrder(300L, 0L, 0L);
    assertThat(rowsIn("customer", "purchase")).isEqualTo(600);
  }

  @Test
  void anErasedCustomerIsReportedAndNotBroughtBack() {
    String file = "id,email,name\ngone-1,gone@x.com,Gone Away\n";
    importer.run("customers", file);
    importer.run("purchases", "customer_id,product_id\ngone-1,tides\n");
    String pseudonym = app.delete("/customers/gone-1").expect(200).id();

    Answer customers = importer.run("customers", file + pseudonym + ",back@x.com,Back\n");
    Answer purchases = importer.run("purchases", "email,product_id\nGONE@x.com,tides\n");

    assertThat(errorsOf(customers)).containsExactly("2 id", "3 id");
    assertThat(purchases.body()).contains("erased customer");
    assertThat(app.each("/customers", "id")).containsExactly(pseudonym);
    assertThat(app.get("/imports").body() + app.get("/webhooks/events").body())
        .doesNotContainIgnoringCase("gone");
  }

  @Test
  void onlyTheFirstErrorsAreKept() {
    Answer job = importer.run("customers", fileOf("email", "wrong%d", 260) + "right@x.com\n");

    assertThat(countsOf(job)).containsExactly(1L, 0L, 0L, 260L);
    assertThat(errorsOf(job)).hasSize(200).startsWith("2 email");
    assertThat(job.number("errors_omitted")).isEqualTo(60);
  }

  @Test
  void aRequestThatCannotRunStartsNothing() {
    byte[] file = "email\na@x.com\n".getBytes(UTF_8);

    importer.send("orders", file).expectInvalid("kind");
    importer.send("customers&dry_run", file).expectInvalid("dry_run");
    importer.send("customers&dryrun=true", file).expectProblem(422, "unknown_field", "dryrun");
    importer.send("customers&date_order=us", file).expectInvalid("date_order");
    importer.send("products", file).expectInvalid("file");
    importer.send("square-catalog", file).expectInvalid("file");

    assertThat(app.list("/imports")).isEmpty();
  }

  @Test
  void anIdempotencyKeyCoversTheFileAndTheOptions() {
    Client once = app.underNewKey();
    byte[] file = "email\na@x.com\n".getBytes(UTF_8);

    Answer first = once.send("POST", "/imports?kind=customers", file).expect(202);

    assertThat(once.send("POST", "/imports?kind=customers", file).id()).isEqualTo(first.id());
    once.send("POST", "/imports?kind=customers&dry_run=true", file)
        .expectProblem(422, "idempotency_key_reused");
    once.send("POST", "/imports?kind=customers", "email\nb@x.com\n".getBytes(UTF_8))
        .expectProblem(422, "idempotency_key_reused");
    importer.awaitEnd(first);
  }

  /** Checks that a dry run foretells the real one, and that a second real one changes nothing. */
  private Answer runDryThenTwice(String kind, String file) {
    List<?> before = stored();
    Answer dry = importer.run(kind + "&dry_run=true", file);
    assertThat(stored()).isEqualTo(before);

    Answer real = importer.run(kind, file);
    assertThat(countsOf(dry)).isEqualTo(countsOf(real));
    assertThat(dry.json().path("errors")).isEqualTo(real.json().path("errors"));

    List<?> after = stored();
    Answer second = importer.run(kind, file);
    long rejected = real.number("rejected");
    assertThat(countsOf(second)).containsExactly(0L, 0L, real.number("total") - rejected, rejected);
    assertThat(stored()).isEqualTo(after);
    return real;
  }

  private List<?> stored() {
    return Stream.of("customer", "product", "purchase")
        .map(table -> "select id, row_version from " + table + " where tenant_id = ? order by id")
        .map(query -> server.sql(query, app.tenantId()))
        .toList();
  }

  private int rowsIn(String... tables) {
    return Stream.of(tables)
        .mapToInt(
            table ->
                server
                    .sql("select id from " + table + " where tenant_id = ?", app.tenantId())
                    .size())
        .sum();
  }
}
