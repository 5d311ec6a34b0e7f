package io.tillhouse.pages.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;

/** What the shop's pages share in reading a request and ending one. */
final class Navigation {
  private Navigation() {}

  /** A NUL is in no id, and PostgreSQL refuses to look for one. */
  static String parameter(String name) {
    return external().getRequestParameterMap().getOrDefault(name, "").replace('\0', ' ');
  }

  static void redirect(String location) {
    Entrance.redirect((HttpServletResponse) external().getResponse(), location);
    FacesContext.getCurrentInstance().responseComplete();
  }

  static void status(int status) {
    external().setResponseStatus(status);
  }

  static String chapterUrl(String courseId, String chapterId) {
    return "/shop/chapter?course="
        + URLEncoder.encode(courseId, UTF_8)
        + "&chapter="
        + URLEncoder.encode(chapterId, UTF_8);
  }

  private static ExternalContext external() {
    return FacesContext.getCurrentInstance().getExternalContext();
  }
}
