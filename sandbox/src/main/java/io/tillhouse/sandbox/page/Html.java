package io.tillhouse.sandbox.page;

import io.tillhouse.sandbox.http.Reply;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup that is safe to send. Text becomes markup only by being escaped. */
public record Html(String markup) {
  public static final Html EMPTY = new Html("");

  /** Fills each {@code %s} of the template, escaping every value that is not itself markup. */
  public static Html of(String template, Object... values) {
    return new Html(template.formatted(Stream.of(values).map(Html::render).toArray()));
  }

  public static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining()));
  }

  /** A page with only a title and a short message. */
  public static Reply notice(int status, String title, String text) {
    return of("<main class=\"card\"><h1>%s</h1><p>%s</p></main>", title, text)
        .asPage(status, title);
  }

  public Reply asPage(int status, String title) {
    Html page =
        of(
            """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s · Tillhouse sandbox</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="/assets/sandbox.css">
            <header>Tillhouse sandbox. This is not Square or Paystack, and no real money moves.</header>
            %s
            </html>
            """,
            title, this);
    return Reply.of(status, "text/html", page.markup()).withHeader("Cache-Control", "no-store");
  }

  private static String render(Object value) {
    if (value instanceof Html html) {
      return html.markup();
    }
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
