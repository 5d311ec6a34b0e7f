package io.tillhouse.it.course;

import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.TenantStory;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An app marks chapters for its customers. */
class ProgressIT extends TenantStory {
  private static final String PROGRESS = "/customers/reader/progress/tides";

  @BeforeEach
  void grantACourse() {
    app.addCourse("tides", 1000, "USD");
    app.underNewKey()
        .post("/purchases", "{'customer':%s,'product_id':'tides'}", App.customer("reader"))
        .expect(201);
  }

  private Answer mark(String chapter, boolean completed) {
    return app.put(PROGRESS + "/" + chapter, "{'completed':%s}", completed);
  }

  @Test
  @AlsoOnH2
  void marksCountWhileTheirChaptersAndTheirCustomerLast() {
    assertThat(mark("two", true).expect(200).number("percent")).isEqualTo(50);
    assertThat(mark("one", true).body())
        .isEqualTo("{\"completed\":[\"one\",\"two\"],\"percent\":100}");
    assertThat(mark("one", false).number("percent")).isEqualTo(50);

    app.patch("/products/tides", "{'chapters':[{'id':'one'}]}").expect(200);
    assertThat(app.get(PROGRESS).body()).isEqualTo("{\"completed\":[],\"percent\":0}");

    mark("one", true).expect(200);
    app.delete("/customers/reader").expect(200);
    assertThat(server.sql("select id from chapter_mark where tenant_id = ?", app.tenantId()))
        .isEmpty();
  }

  @Test
  void onlyAReaderOfTheChapterCanMarkIt() {
    mark("three", true).expectProblem(404, "not_found");
    app.put(PROGRESS + "/one", "{}").expectInvalid("completed");
    app.get("/customers/reader/progress/none").expectProblem(404, "product_not_found");
    app.put("/customers/visitor/progress/tides/two", "{'completed':true}")
        .expectProblem(404, "not_found");

    app.put("/customers/visitor", "{'email':'visitor@example.com'}").expect(201);

    app.put("/customers/visitor/progress/tides/one", "{'completed':true}")
        .expectProblem(403, "not_purchased");
    app.put("/customers/visitor/progress/tides/two", "{'completed':true}").expect(200);
    assertThat(app.get(PROGRESS).number("percent")).isZero();
  }

  @Test
  void marksThatRaceAreAllTaken() {
    var racing =
        IntStream.range(0, 8).mapToObj(each -> meanwhile(() -> mark("one", true))).toList();

    racing.forEach(answer -> assertThat(answer.join().expect(200).number("percent")).isEqualTo(50));
  }
}
