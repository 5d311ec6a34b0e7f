package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.Once;
import io.tillhouse.payments.outbound.webhook.TestSender;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A way to try a receiver. */
@Path("webhooks/test")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class WebhookTestResource {
  @Inject Call call;
  @Inject Once once;
  @Inject TestSender sender;

  @POST
  @Operation(summary = "Send a signed sample event to a URL, and report what came back")
  @APIResponseSchema(TestSender.TestResult.class)
  public Response send(TestSender.TestRequest request) {
    return once.answer(
        Response.Status.OK, TestSender.TestResult.class, () -> sender.send(call.tenant(), request));
  }
}
