package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Serves a store's colour as a style sheet, since the pages allow no inline style. */
@WebServlet("/resources/theme.css")
public class ThemeServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String hex = requireNonNullElse(request.getParameter("accent"), "");
    if (!hex.matches("[0-9a-fA-F]{6}")) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    AccentColor brand = AccentColor.parse(hex);
    response.setContentType("text/css");
    response.setHeader("Cache-Control", "public, max-age=86400");
    response
        .getWriter()
        .printf(":root { --brand: %s; --accent: %s; }%n", brand.css(), brand.readable().css());
  }
}
