package io.tillhouse.payments.outbound.webhook.format;

import io.tillhouse.payments.problem.Errors;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;

/**
 * The webhook formats in this build. Any CDI bean that implements {@link WebhookFormat} is found
 * automatically.
 */
@ApplicationScoped
public class FormatRegistry {
  @Inject Instance<WebhookFormat> formats;

  public WebhookFormat get(String name) {
    return formats.stream()
        .filter(format -> format.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Errors.INVALID_FIELD.at("format", "format must be one of " + names()));
  }

  public List<String> names() {
    return formats.stream().map(WebhookFormat::name).sorted().toList();
  }
}
