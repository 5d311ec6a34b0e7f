package io.tillhouse.pages.shop;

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

  @Inject transient Visitor visitor;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (Set.of("/shop/enter", "/shop/signed-out").contains(request.getServletPath())
        || visitor.signIn()) {
      chain.doFilter(request, response);
    } else {
      Entrance.redirect(response, "/shop/signed-out");
    }
  }
}
