package io.tillhouse.pages;

import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletResponse;

/**
 * Sends redirects with a relative location, because behind a proxy the request does not show the
 * address that the browser used.
 */
public final class Redirects {
  private Redirects() {}

  public static void to(HttpServletResponse response, String location) {
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", location);
  }

  public static void to(String location) {
    to(response(), location);
    FacesContext.getCurrentInstance().responseComplete();
  }

  public static HttpServletResponse response() {
    return (HttpServletResponse)
        FacesContext.getCurrentInstance().getExternalContext().getResponse();
  }
}
