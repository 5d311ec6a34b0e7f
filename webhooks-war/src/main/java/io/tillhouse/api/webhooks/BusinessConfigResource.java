package io.tillhouse.api.webhooks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.outbound.webhook.EndpointService;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Sets a webhook URL the way Axra's API does, with Axra's field names. */
@Path("business/config")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class BusinessConfigResource {
  @Inject RequestContext context;
  @Inject EndpointService endpointService;

  /** Where to send events in the Axra format. */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  public record NewBusinessConfig(@NotNull @HttpUrl String webhookUrl) {}

  /** The URL, and the secret that signs the webhooks sent to it. */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  public record BusinessConfig(String webhookUrl, String webhookSecret) {}

  @PUT
  @Operation(summary = "Set the URL of the tenant's Axra-format endpoint")
  public BusinessConfig set(NewBusinessConfig request) {
    EndpointView endpoint =
        endpointService.setAxraUrl(context.tenant(), "webhookUrl", request.webhookUrl());
    return new BusinessConfig(endpoint.url(), requireNonNull(endpoint.secret()));
  }
}
