package io.tillhouse.pages;

import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;

/**
 * Finds the client's IP address, using {@code X-Forwarded-For} where trusted proxies have set it.
 */
@ApplicationScoped
public class ClientAddress {
  @Inject Settings settings;

  public String of(HttpServletRequest request) {
    return settings
        .trustedProxies()
        .clientOf(request.getRemoteAddr(), Collections.list(request.getHeaders("X-Forwarded-For")));
  }
}
