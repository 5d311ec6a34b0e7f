package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.shopper.ShopperService;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.problem.Refusal;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Signs the shopper out, on the server and in the browser. */
@WebServlet("/shop/sign-out")
public class SignOutServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject transient ShopSession session;
  @Inject transient ShopCookies cookies;
  @Inject transient ShopUrls urls;
  @Inject transient ShopperService shoppers;
  @Inject transient FormTokens formTokens;

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    Shopper shopper = session.shopper();
    try {
      formTokens.check(shopper, requireNonNullElse(request.getParameter("leave"), ""));
    } catch (Refusal outOfDate) {
      Redirects.to(response, urls.getHome());
      return;
    }
    shoppers.signOut(shopper);
    cookies.dropAll(response);
    Redirects.to(response, ShopUrls.with(urls.signedOut(shopper.pass()), "left=1"));
  }
}
