package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.ApplePayDomainServlet;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.platform.storefront.Storefront;
import io.tillhouse.payments.platform.storefront.Storefronts;
import io.tillhouse.settings.Settings;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the shop that a request is for: a store on a host name of its own, a store at {@code
 * /s/{slug}}, or the shop at {@code /shop} that an app's link opens.
 */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class ShopFilter extends HttpFilter {
  private static final long serialVersionUID = 1L;

  private static final Pattern STORE = Pattern.compile("/s/([a-z0-9-]{1,60})(/.*)?");

  /** All that a store's host serves besides the store. */
  private static final Pattern SHARED =
      Pattern.compile(
          "/resources/(theme\\.css|css/shop\\.css|js/(card-form|copy|draft|once|wait)\\.js)"
              + "|"
              + Pattern.quote(ApplePayDomainServlet.PATH));

  @Inject transient Storefronts storefronts;
  @Inject transient ShopDispatcher dispatcher;
  @Inject transient Settings settings;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String path = pathOf(request);
    if (SHARED.matcher(path).matches()) {
      chain.doFilter(request, response);
      return;
    }
    Optional<Storefront> ofHost = storefronts.onHost(request.getServerName());
    Matcher store = STORE.matcher(path);
    if (ofHost.isPresent()) {
      serveOnOwnHost(ofHost.get(), path, request, response);
    } else if (store.matches()) {
      serveBySlug(store.group(1), requireNonNullElse(store.group(2), ""), request, response);
    } else if (path.startsWith("/shop/")) {
      dispatcher.serveLinked(path.substring("/shop".length()), request, response);
    } else {
      chain.doFilter(request, response);
    }
  }

  /** The store's usual address works on its own host too. */
  private void serveOnOwnHost(
      Storefront store, String path, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Matcher usual = STORE.matcher(path);
    if (!store.isPublic()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
    } else if (usual.matches() && store.hasSlug(usual.group(1))) {
      dispatcher.servePublic(store, "", requireNonNullElse(usual.group(2), ""), request, response);
    } else {
      dispatcher.servePublic(store, "", path, request, response);
    }
  }

  private void serveBySlug(
      String slug, String rest, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Storefront> store = storefronts.publicAt(slug);
    String root = "/s/" + slug;
    if (store.isEmpty()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
    } else if (store.get().domain().isEmpty()) {
      dispatcher.servePublic(store.get(), root, rest, request, response);
    } else {
      String asked = request.getRequestURI();
      Redirects.to(
          response,
          store.get().url(settings.publicUrl()).orElseThrow()
              + (asked.startsWith(root + "/") ? asked.substring(root.length()) : "/")
              + (request.getQueryString() == null ? "" : "?" + request.getQueryString()));
    }
  }

  /** The decoded path, without the welcome file that the container adds to a folder. */
  private static String pathOf(HttpServletRequest request) {
    return (request.getServletPath() + requireNonNullElse(request.getPathInfo(), ""))
        .replaceFirst("/index\\.xhtml$", "/");
  }
}
