package io.tillhouse.pages.admin.access;

import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;

/**
 * Finds the client's IP address, using {@code X-Forwarded-For} where trusted proxies have set it.
 */
@ApplicationScoped
class ClientAddress {
  @Inject Settings settings;

  String of(HttpServletRequest request) {
    return settings
        .trustedProxies()
        .clientOf(request.getRemoteAddr(), Collections.list(request.getHeaders("X-Forwarded-For")));
  }
}
