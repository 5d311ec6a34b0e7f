package io.tillhouse.pages;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** The container would add the slash itself, but with an {@code http} address behind a proxy. */
@WebServlet({"/admin", "/shop"})
public class TrailingSlash extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) {
    Redirects.to(response, request.getServletPath() + "/");
  }
}
