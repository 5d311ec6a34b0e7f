package io.tillhouse.bench.rig;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import okhttp3.FormBody;

/** Signs an admin in to the console. */
final class Console {
  private static final Pattern FORM_TOKEN = Pattern.compile("name=\"form-token\" value=\"([^\"]+)");

  private Console() {}

  static Http signedIn(String url, String email, String password) {
    Http.Answer form = new Http(url).call("GET", "/admin/sign-in", null);
    FormBody filled =
        new FormBody.Builder()
            .add("signIn", "signIn")
            .add("signIn:run", "run")
            .add("jakarta.faces.ViewState", "stateless")
            .add(
                "form-token",
                FORM_TOKEN.matcher(form.body()).results().findFirst().orElseThrow().group(1))
            .add("signIn:email", email)
            .add("signIn:password", password)
            .build();
    return withCookieOf(withCookieOf(form, url).call("POST", "/admin/sign-in", filled), url);
  }

  private static Http withCookieOf(Http.Answer answer, String url) {
    return new Http(url)
        .with(
            "Cookie",
            answer.headers().values("Set-Cookie").stream()
                .map(cookie -> cookie.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; ")));
  }
}
