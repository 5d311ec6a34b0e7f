package io.tillhouse.api.http;

import io.tillhouse.payments.platform.storefront.StoreHosts;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Keeps the API and its reference off a store's own host name. */
@WebFilter("/*")
public class StoreHostFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;

  @Inject transient StoreHosts hosts;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (hosts.isStores(request.getServerName())) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
    } else {
      chain.doFilter(request, response);
    }
  }
}
