package io.tillhouse.it.checkout;

import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The hosted shop, in Chromium. */
class ShopIT extends Story {
  private static Playwright playwright;
  private static Browser browser;

  private Page page;

  @BeforeAll
  static void startChromium() {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(chromium.isPresent(), "The browser tests need Chromium on PATH.");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    // No name resolves, so the browser reaches nothing but loopback.
    var options =
        new BrowserType.LaunchOptions()
            .setExecutablePath(chromium.get())
            .setArgs(
                List.of(
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"));
    browser = playwright.chromium().launch(options);
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
  }

  @AfterAll
  static void stopChromium() {
    Optional.ofNullable(playwright).ifPresent(Playwright::close);
  }

  @BeforeEach
  void openPage() {
    page = browser.newPage();
  }

  @AfterEach
  void closePage() {
    page.close();
  }

  @Test
  void aBuyerPicksACoursePaysAndReadsChapterOne() {
    app.addCourse("knots", 1000, "USD");
    enterShopOf(app);
    photograph("courses");

    page.locator("[data-course=tides] button").click();
    press("Pay $49.00");

    the("h1").hasText("The moon");
    the(".text").hasText("It pulls.");
    photograph("chapter");
    page.getByText("All courses").click();
    the("[data-course=tides]").containsText("Yours");
    the("[data-course=knots] .price").hasText("$10.00");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  void aBuyerWhoIsBackBeforeTheWebhookWaitsAndThenReads() {
    app.addCourse("knots", 1000, "USD");
    square.pay(app.checkOut("knots", "u1").text("url"));
    app.awaitOwns("u1", "knots");
    square.holdWebhooks();
    page.navigate(app.checkOut("tides", "u1").text("url"));
    press("Pay $49.00");

    the("h1").hasText("Confirming your payment");
    photograph("confirming");
    square.releaseWebhooks();

    the("h1").hasText("The moon");
    // The way back from a payment opens that course alone.
    assertThat(page.navigate(server.url() + "/shop/chapter?course=knots&chapter=one").status())
        .isEqualTo(404);
  }

  @Test
  void aChapterThatIsNotBoughtStaysClosed() {
    page.navigate(server.url() + "/shop/enter/forged");
    the("h1").hasText("You are signed out");
    enterShopOf(app);

    assertThat(page.navigate(server.url() + "/shop/chapter?course=tides&chapter=one").status())
        .isEqualTo(403);
    assertThat(page.content()).doesNotContain("It pulls.");
    page.getByText("Tables").click();
    the(".text").hasText("Look it up.");
  }

  @Test
  void yenAndMarkupAreShownAsTheyAre() {
    String title = "<script>alert(1)</script> 🌊 #{1+1}";
    App seller = App.sellingThrough(server, App.newMerchant(server, "JPY"));
    seller
        .put(
            "/products/tea",
            "{'kind':'course','title':'%s','amount':1000,'currency':'JPY','published':true,'chapters':[{'id':'a','title':'%1$s','body':'%1$s'}]}",
            title)
        .expect(201);
    enterShopOf(seller);

    the("h2").hasText(title);
    the(".price").hasText("¥1,000");
    page.locator("button").click();
    press("Pay ¥1,000");

    the(".text").hasText(title);
    the("script").hasCount(0);
  }

  @Test
  void aBuyerIsToldWhenTheSellerCannotTakeMoney() {
    app.connect(square, square.accessToken(), ",'enabled':false").expect(200);
    enterShopOf(app);

    page.locator("button").click();

    the("[role=alert]").containsText("Nothing was charged");
  }

  private void enterShopOf(App seller) {
    page.navigate(
        seller.post("/shop-links", "{'customer':%s}", App.customer("u1")).expect(201).text("url"));
  }

  private void press(String label) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label)).click();
  }

  private LocatorAssertions the(String selector) {
    return PlaywrightAssertions.assertThat(page.locator(selector));
  }

  private void photograph(String name) {
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
  }
}
