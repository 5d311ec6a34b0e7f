package io.tillhouse.pages.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.pages.Redirects;
import io.tillhouse.settings.Settings;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Optional;

/** Moves the pass from a link into a cookie, so that it does not stay in the address bar. */
@WebServlet("/shop/enter/*")
public class ShopLinkServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject transient ShopPasses passes;
  @Inject transient ShopSession session;
  @Inject transient Settings settings;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String sealed = requireNonNullElse(request.getPathInfo(), "/").substring(1);
    Optional<ShopPass> pass = passes.read(sealed);
    if (pass.isEmpty()) {
      Redirects.to(response, "/shop/signed-out");
      return;
    }
    if (session.findPass().filter(held -> held.includes(pass.get())).isEmpty()) {
      response.addCookie(cookie(sealed));
    }
    String course = pass.get().onlyCourse();
    Redirects.to(
        response,
        course == null
            ? "/shop/courses"
            : "/shop/confirming?course=" + URLEncoder.encode(course, UTF_8));
  }

  /**
   * The cookie is {@code SameSite=Lax} because the buyer arrives from other sites. The form token
   * in each form stops forged posts.
   */
  private Cookie cookie(String sealed) {
    Cookie cookie = new Cookie(ShopSession.COOKIE, sealed);
    cookie.setPath("/shop");
    cookie.setHttpOnly(true);
    cookie.setSecure(settings.publicUrl().getScheme().equals("https"));
    cookie.setAttribute("SameSite", "Lax");
    return cookie;
  }
}
