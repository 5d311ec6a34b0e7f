package io.tillhouse.it.shop;

import com.microsoft.playwright.Route;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The rules of {@code draft.js}, on pages that hold nothing else. */
class DraftScriptIT extends ShopStory {
  private static final String PATH = "/draft-test";

  @AfterEach
  void forgetThePagesAndTheirDrafts() {
    page.evaluate("localStorage.clear()");
    page.unroute(server.url() + PATH);
  }

  @Test
  void markedFieldsSurviveAReloadAndYieldToTheServersText() {
    open(form("ada", ""));
    page.locator("#title").fill("On tides");
    page.locator("#body").fill("\n" + MARKUP);
    page.locator("#other").fill("Not kept");

    open(form("ada", ""));
    the("#title").hasValue("On tides");
    the("#body").hasValue("\n" + MARKUP);
    the("#other").hasValue("");

    open(form("ada", "From the server"));
    the("#title").hasValue("From the server");
  }

  @Test
  void oneDraftIsForgottenWhenItIsDoneAndAllWhenTheyAreCleared() {
    open(form("ada", ""));
    page.locator("#title").fill("On tides");
    open(form("bob", ""));
    the("#title").hasValue("");
    page.locator("#title").fill("On knots");

    open("<p data-draft-done='ada'></p>" + form("ada", ""));
    the("#title").hasValue("");
    open(form("bob", ""));
    the("#title").hasValue("On knots");

    open("<p data-drafts-clear></p>" + form("bob", ""));
    the("#title").hasValue("");
  }

  private static String form(String key, String title) {
    return """
        <form data-draft="%s">
          <input id="title" name="title" value="%s" data-kept>
          <textarea id="body" name="body" data-kept></textarea>
          <input id="other" name="other" autocomplete="off">
        </form>
        """
        .formatted(key, title);
  }

  private void open(String body) {
    String html =
        "<!doctype html><meta charset='utf-8'><link rel='icon' href='data:,'>"
            + "<script src='/resources/js/draft.js' defer></script>"
            + body;
    page.unroute(server.url() + PATH);
    page.route(
        server.url() + PATH,
        route ->
            route.fulfill(new Route.FulfillOptions().setContentType("text/html").setBody(html)));
    visit(PATH);
  }
}
