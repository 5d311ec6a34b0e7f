package io.tillhouse.sandbox.mail;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.page.Html;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pages on which the mailbox is read. */
public record MailboxPages(MailServer server) {
  private static final int LISTED = 200;
  private static final Pattern LINK = Pattern.compile("https?://\\S+");

  /** A mail's HTML can run nothing and load nothing. Its links open in a new tab. */
  private static final String CONFINED =
      "sandbox allow-popups allow-popups-to-escape-sandbox; default-src 'none'; style-src 'unsafe-inline'";

  public void addTo(Router router) {
    router.add("GET", "/mailbox", request -> list());
    router.add("GET", "/mailbox/{id}", request -> with(request, MailboxPages::page));
    router.add("GET", "/mailbox/{id}/html", request -> with(request, MailboxPages::htmlPart));
  }

  private Reply list() {
    List<StoredMail> all = new ArrayList<>(server.all());
    Collections.reverse(all);
    Html rows = Html.join(all.stream().limit(LISTED).map(MailboxPages::row));
    Html table =
        all.isEmpty()
            ? new Html("<p>No mail has come yet.</p>")
            : Html.of("<table><tr><th>Subject<th>To<th>Received</tr>%s</table>", rows);
    return Html.of(
            """
            <main><h1>Mailbox</h1>
            <p class="hint">Mail sent to %s ends here, and reaches nobody. <a href="/mailbox">Look again</a></p>
            <section>%s</section></main>
            """,
            server.url(), table)
        .asPage(200, "Mailbox");
  }

  private Reply with(Request request, Function<StoredMail, Reply> show) {
    return server
        .find(request.path("id"))
        .map(show)
        .orElseGet(() -> Html.notice(404, "No such mail", "Only the latest mail is kept."));
  }

  private static Html row(StoredMail mail) {
    return Html.of(
        "<tr><td><a href=\"/mailbox/%s\">%s</a><td>%s<td>%s</tr>",
        mail.id(),
        mail.subject().isBlank() ? "(No subject)" : mail.subject(),
        String.join(", ", mail.recipients()),
        mail.at());
  }

  private static Reply page(StoredMail mail) {
    String headers =
        mail.headers().entrySet().stream()
            .map(header -> header.getKey() + ": " + header.getValue())
            .collect(Collectors.joining("\n"));
    return Html.of(
            """
            <main><nav><a href="/mailbox">Mailbox</a></nav><h1>%s</h1>
            <p class="hint">From %s to %s</p>
            <iframe title="The mail" src="/mailbox/%s/html" style="width:100%%;height:44rem;border:0"></iframe>
            <section><h2>Text</h2><pre>%s</pre></section>
            <section><h2>Headers</h2><pre class="hint">%s</pre></section></main>
            """,
            mail.subject(),
            mail.headers().getOrDefault("from", mail.sender()),
            String.join(", ", mail.recipients()),
            mail.id(),
            linked(mail.text()),
            headers)
        .asPage(200, mail.subject());
  }

  private static Html linked(String text) {
    List<Html> parts = new ArrayList<>();
    int from = 0;
    for (Matcher link = LINK.matcher(text); link.find(); from = link.end()) {
      parts.add(
          Html.of(
              "%s<a href=\"%s\">%s</a>",
              text.substring(from, link.start()), link.group(), link.group()));
    }
    parts.add(Html.of("%s", text.substring(from)));
    return Html.join(parts.stream());
  }

  private static Reply htmlPart(StoredMail mail) {
    return Reply.of(200, "text/html", mail.html() + "<base target=\"_blank\">")
        .withHeader("Content-Security-Policy", CONFINED);
  }
}
