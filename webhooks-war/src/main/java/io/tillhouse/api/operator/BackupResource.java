package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.payments.platform.installation.BackupService;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The route that {@code ./tillhouse backup} calls when the server is running. */
@Path("backup")
@Access(Access.Who.OPERATOR)
@Tag(name = "Operator")
public class BackupResource {
  private static final String GZIP = "application/gzip";

  @Inject BackupService backups;

  @GET
  @Produces(GZIP)
  @Operation(summary = "Download the whole database as of one moment, with its secrets encrypted")
  @APIResponse(
      responseCode = "200",
      description = "The backup",
      content = @Content(mediaType = GZIP))
  public StreamingOutput download() {
    return backups::writeTo;
  }
}
