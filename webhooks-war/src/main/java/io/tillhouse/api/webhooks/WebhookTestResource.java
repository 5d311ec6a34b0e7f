package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.outbound.webhook.TestWebhookSender;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Sends a sample event, so that an app can test its webhook receiver. */
@Path("webhooks/test")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class WebhookTestResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject TestWebhookSender sender;

  @POST
  @Operation(summary = "Send a signed sample event to a URL, and report what came back")
  @APIResponseSchema(TestWebhookSender.TestResult.class)
  public Response send(TestWebhookSender.TestRequest request) {
    return idempotent.storingAnswer(
        Response.Status.OK,
        TestWebhookSender.TestResult.class,
        () -> sender.send(context.tenant(), request));
  }
}
