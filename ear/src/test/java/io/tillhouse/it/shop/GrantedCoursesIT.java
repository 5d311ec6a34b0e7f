package io.tillhouse.it.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import org.junit.jupiter.api.Test;

/** The shop as a buyer sees it who was given courses. */
class GrantedCoursesIT extends ShopStory {
  @Test
  void aGrantedCourseCanBeReadAndOneThatWillEndCanBeBought() {
    app.addCourse("knots", 1000, "USD");
    String grant = "{'product_id':'%s','customer':%s,'reason':'Hardship','expires_at':%s}";
    app.underNewKey().post("/purchases", grant, "knots", App.customer("u1"), "null").expect(201);
    app.underNewKey()
        .post("/purchases", grant, "tides", App.customer("u1"), "\"2999-01-01T00:00:00Z\"")
        .expect(201);
    enterAs("u1");

    the("[data-course=knots] .offer .tag").hasText("Yours");
    the("[data-course=knots] .price").hasCount(0);
    the("[data-course=tides] .offer .tag").containsText("2998");
    assertThat(page.content()).doesNotContain("Hardship");
    look("courses-granted");
    assertThat(visit("/shop/chapter?course=tides&chapter=one")).isEqualTo(200);
    assertThat(visit("/shop/purchases")).isEqualTo(200);

    visit("/shop/courses");
    page.locator("[data-course=tides] button").click();
    press("Pay $49.00");
    the("h1").hasText("The moon");

    app.awaitStatus("/checkouts/" + app.only("/checkouts").id(), "paid");
    visit("/shop/courses");
    the("[data-course=tides] .offer .tag").hasText("Yours");
  }
}
