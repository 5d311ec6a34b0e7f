package io.tillhouse.pages.shop;

import io.tillhouse.pages.Redirects;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;

/** Lets only a buyer with a pass see the shop. */
@WebFilter("/shop/*")
public class SignInFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;
  private static final String SIGNED_OUT = "/shop/signed-out";

  @Inject transient ShopSession session;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String path = request.getServletPath();
    if (Set.of("/shop", "/shop/").contains(request.getRequestURI())) {
      Redirects.to(response, "/shop/courses");
    } else if (Set.of("/shop/enter", SIGNED_OUT).contains(path) || session.signIn()) {
      chain.doFilter(request, response);
    } else if (request.getMethod().equals("POST") && path.equals("/shop/write")) {
      // The pass expired while the buyer was writing. The signed-out page shows them their text, so
      // that it is not lost.
      request.getRequestDispatcher(SIGNED_OUT).forward(request, response);
    } else {
      Redirects.to(response, SIGNED_OUT);
    }
  }
}
