package io.tillhouse.payments.platform.storefront;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The store's settings to change. Those left out stay as they are, and null clears a text.
 *
 * @param terms Markdown
 * @param domain a host name that serves this store and nothing else
 * @param signInAppCustomers whether sign-in by e-mail opens customers whose address an app gave
 */
@JsonIgnoreProperties("url")
public record StorefrontChange(
    @Pattern(
            regexp = "[a-z0-9]([a-z0-9-]{0,58}[a-z0-9])?",
            message = "must be 1 to 60 small letters, digits or hyphens, with no hyphen at an end")
        @Nullable String slug,
    @JsonProperty("public") @Nullable Boolean isPublic,
    @Nullable String language,
    @Pattern(regexp = "#[0-9a-fA-F]{6}", message = "must be a colour such as #1f5f5b")
        @Nullable String accentColor,
    @Size(max = 100) @Nullable String logoFileId,
    @Email @Size(max = 254) @Nullable String supportEmail,
    @Size(max = 50_000) @Nullable String terms,
    @Size(max = 253) @Nullable String domain,
    @Nullable Boolean signInAppCustomers) {

  public StorefrontChange {
    supportEmail = supportEmail == null || supportEmail.isBlank() ? null : supportEmail;
    terms = terms == null || terms.isBlank() ? null : terms;
    domain = domain == null || domain.isBlank() ? null : domain.toLowerCase(Locale.ROOT);
  }
}
