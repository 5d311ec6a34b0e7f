package io.tillhouse.it.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.browser.Axe;
import io.tillhouse.it.browser.Chromium;
import io.tillhouse.it.harness.TestRun;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A story with a buyer at a phone-sized browser. With {@code -Dscreenshots} it also takes
 * screenshots.
 */
@ExtendWith(Chromium.class)
abstract class ShopStory extends Story {
  static final String MARKUP = "<script>alert(1)</script></textarea>\"><b>🌊 #{1+1} &amp;";

  private static final int PHONE = 375;
  private static final int DESKTOP = 1200;
  private static final int HEIGHT = 760;
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Page page;

  private final List<String> complaints = new ArrayList<>();
  private final List<String> addresses = new ArrayList<>();
  private final Consumer<Request> requests = request -> addresses.add(request.url());
  private final Consumer<String> scriptErrors = complaints::add;
  private final Consumer<ConsoleMessage> consoleErrors =
      message -> {
        if (message.type().equals("error") && !isStatusOfPage(message)) {
          complaints.add(message.text());
        }
      };

  @BeforeEach
  void watchTheTab(Page tab) {
    page = tab;
    page.setViewportSize(PHONE, HEIGHT);
    page.onPageError(scriptErrors);
    page.onConsoleMessage(consoleErrors);
    page.onRequest(requests);
  }

  /** A breach of the content security policy shows up as an error in the browser's console. */
  @AfterEach
  void leaveTheTabClean() {
    List<Cookie> cookies = page.context().cookies();
    page.offPageError(scriptErrors);
    page.offConsoleMessage(consoleErrors);
    page.offRequest(requests);
    page.navigate("about:blank");
    page.context().clearCookies();
    assertThat(complaints).isEmpty();
    assertThat(cookies)
        .as("no session")
        .allMatch(cookie -> cookie.name.matches("tillhouse_(shop|browser|cart)"));
    assertThat(addresses)
        .allMatch(
            url ->
                url.startsWith(server.sandboxUrl() + "/")
                    || url.startsWith(server.url() + "/")
                    || url.matches(
                        "http://[a-z0-9-]+\\.localhost:" + server.url().getPort() + "/.*"))
        .noneMatch(url -> url.contains("cnon"));
  }

  void enterAs(String customerId) {
    enterAs(customerId, app);
  }

  void enterAs(String customerId, App seller) {
    page.navigate(
        seller
            .post("/shop-links", "{'customer':%s}", App.customer(customerId))
            .expect(201)
            .text("url"));
  }

  int visit(String path) {
    return page.navigate(server.url() + path).status();
  }

  void press(String label) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label)).click();
  }

  void follow(String label) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(label)).click();
  }

  LocatorAssertions the(String selector) {
    return PlaywrightAssertions.assertThat(page.locator(selector));
  }

  String saveCardOf(String customerId) {
    return app.post(
            "/customers/" + customerId + "/payment-methods",
            "{'source_id':'%s'}",
            square.cardToken())
        .expect(201)
        .id();
  }

  /** Sets a field to a value that could not be typed, as someone who forges the form could. */
  void tamper(String selector, String value) {
    page.locator(selector).evaluate("(field, value) => field.value = value", value);
  }

  /**
   * Copies the page's form with some fields changed, so that a test can send it outside the browser
   * with the browser's cookie.
   */
  Form formWith(Map<String, String> changes) {
    return formWith("main form", changes);
  }

  Form formWith(String selector, Map<String, String> changes) {
    Map<String, String> fields = new HashMap<>();
    ((Map<?, ?>) page.locator(selector).evaluate("form => Object.fromEntries(new FormData(form))"))
        .forEach((name, value) -> fields.put((String) name, (String) value));
    fields.putAll(changes);
    return new Form(
        server.url().resolve(page.locator(selector).getAttribute("action")), cookies(), fields);
  }

  String cookies() {
    return page.context().cookies().stream()
        .map(cookie -> cookie.name + "=" + cookie.value)
        .collect(Collectors.joining("; "));
  }

  /** Checks that the page fits a phone, and that axe-core finds nothing serious. */
  void inspect(String name) {
    assertThat(Axe.seriousFaultsIn(page)).as(name).isEmpty();
    fitsAPhone(name);
  }

  /** As {@link #inspect}, except that the default run saves the time that axe-core takes. */
  void look(String name) {
    if (TestRun.isFull() || System.getProperty("screenshots") != null) {
      inspect(name);
    } else {
      fitsAPhone(name);
    }
  }

  private void fitsAPhone(String name) {
    the("html").hasJSProperty("scrollWidth", PHONE);
    if (System.getProperty("screenshots") != null) {
      photograph(name + "-desktop", DESKTOP);
      photograph(name + "-phone", PHONE);
    }
  }

  private void photograph(String name, int width) {
    page.setViewportSize(width, HEIGHT);
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target", "screenshots", "shop", name + ".png")));
  }

  /** Chromium also logs the 4xx of a page that refuses something on purpose. */
  private static boolean isStatusOfPage(ConsoleMessage message) {
    return message.text().contains("responded with a status of 4")
        && !message.location().matches(".*(/resources/|/file\\?).*");
  }

  record Form(URI action, String cookie, Map<String, String> fields) {
    Form with(String name, String value) {
      Map<String, String> changed = new HashMap<>(fields);
      changed.put(name, value);
      return new Form(action, cookie, changed);
    }

    HttpResponse<String> send() {
      String body =
          fields.entrySet().stream()
              .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
              .collect(Collectors.joining("&"));
      var request =
          HttpRequest.newBuilder(action)
              .header("Cookie", cookie)
              .header("Content-Type", "application/x-www-form-urlencoded")
              .POST(HttpRequest.BodyPublishers.ofString(body));
      return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    }

    String sendAndSeeWhereItLeads() {
      HttpResponse<String> response = send();
      assertThat(response.statusCode()).as(response.body()).isEqualTo(303);
      return response.headers().firstValue("Location").orElseThrow();
    }
  }
}
