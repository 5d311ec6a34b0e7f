package io.tillhouse.api.setup;

import io.tillhouse.api.http.Call;
import io.tillhouse.payments.tenant.Tenant;
import io.tillhouse.payments.tenant.TenantView;
import io.tillhouse.payments.tenant.Tenants;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A tenant's settings. */
@Path("settings")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Set-up")
public class SettingsResource {
  @Inject Call call;
  @Inject Tenants tenants;

  /** The settings as they stand. */
  public record SettingsView(
      String tenantId, String name, Tenant.Mode mode, String timeZone, String checkoutTtl) {}

  /** The settings to change. Those left out stay as they are. */
  public record SettingsChange(
      @Size(min = 1, max = 200) @Nullable String name,
      @Nullable String timeZone,
      @Nullable String checkoutTtl) {}

  @GET
  @Operation(summary = "Read the settings")
  public SettingsView get() {
    Tenant tenant = tenants.get(call.tenant());
    TenantView view = tenant.view();
    return new SettingsView(
        view.id(), view.name(), view.mode(), view.timeZone(), tenant.checkoutTtl().toString());
  }

  @PATCH
  @Operation(summary = "Change some settings")
  public SettingsView change(SettingsChange change) {
    tenants.change(call.tenant(), change.name(), change.timeZone(), change.checkoutTtl());
    return get();
  }
}
