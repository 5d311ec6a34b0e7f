package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shop's cookies, each kept to its own store's path. They are {@code SameSite=Lax} because
 * buyers arrive from other sites. The form token in each form stops forged posts.
 */
@RequestScoped
class ShopCookies {
  private static final String PASS = "tillhouse_shop";
  private static final String BROWSER = "tillhouse_browser";
  private static final String CART = "tillhouse_cart";

  /** The longest that browsers allow. Without mail, it is a guest's only way to their goods. */
  private static final Duration BROWSER_LIFE = Duration.ofDays(400);

  private static final Duration CART_LIFE = Duration.ofDays(14);
  private static final int BROWSER_BYTES = 24;

  @Inject HttpServletRequest request;
  @Inject ShopSession session;
  @Inject Settings settings;

  Optional<String> pass() {
    return read(PASS);
  }

  Optional<String> cart() {
    return read(CART);
  }

  Optional<String> browser() {
    return read(BROWSER).filter(value -> value.length() == 2 * BROWSER_BYTES);
  }

  String markBrowser(HttpServletResponse response) {
    String value = HexFormat.of().formatHex(Crypto.randomBytes(BROWSER_BYTES));
    holdBrowser(response, value);
    return value;
  }

  void holdBrowser(HttpServletResponse response, String value) {
    write(response, BROWSER, value, BROWSER_LIFE);
  }

  /** With no life, the cookie ends when the browser closes. */
  void holdPass(HttpServletResponse response, String pass, @Nullable Duration life) {
    write(response, PASS, pass, life);
  }

  void holdCart(HttpServletResponse response, String cart) {
    write(response, CART, cart, CART_LIFE);
  }

  void dropAll(HttpServletResponse response) {
    Stream.of(PASS, BROWSER, CART).forEach(name -> write(response, name, "", Duration.ZERO));
  }

  private Optional<String> read(String name) {
    return Stream.of(requireNonNullElse(request.getCookies(), new Cookie[0]))
        .filter(cookie -> cookie.getName().equals(name))
        .map(Cookie::getValue)
        .findFirst();
  }

  private void write(
      HttpServletResponse response, String name, String value, @Nullable Duration life) {
    Cookie cookie = new Cookie(name, value);
    cookie.setPath(session.root().isEmpty() ? "/" : session.root());
    cookie.setHttpOnly(true);
    cookie.setSecure(settings.publicUrl().getScheme().equals("https"));
    cookie.setAttribute("SameSite", "Lax");
    if (life != null) {
      cookie.setMaxAge(Math.toIntExact(life.toSeconds()));
    }
    response.addCookie(cookie);
  }
}
