package io.tillhouse.pages;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/**
 * Redirects {@code /admin} and {@code /shop} to the same path with a trailing slash. The container
 * would do so itself, but behind a proxy it would redirect to an {@code http} address.
 */
@WebServlet({"/admin", "/shop"})
public class TrailingSlash extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) {
    Redirects.to(response, request.getServletPath() + "/");
  }
}
