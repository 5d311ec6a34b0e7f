package io.tillhouse.payments.provider.account;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.ProviderSettings;
import io.tillhouse.payments.provider.SettingsForm;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Fills in and reads back a provider's settings form, so that a secret is kept without ever being
 * shown.
 */
@ApplicationScoped
public class ProviderForms {
  @Inject ProviderAccounts accounts;
  @Inject SecretCipher cipher;
  @Inject Settings settings;

  /**
   * The value that a field shows at first. It never reveals more than the API returns under the
   * field's name.
   */
  public String initialValue(ProviderView account, SettingsForm.Field field) {
    String value = Json.MAPPER.valueToTree(account).path(field.name()).asText("");
    // The default URL is left out, so that it keeps following the server's public URL.
    return value.equals(
            ProviderAccount.defaultNotificationUrl(settings.publicUrl(), account.type()))
        ? ""
        : value;
  }

  /**
   * The settings that a filled-in form stands for. A field that is left as it was shown keeps its
   * saved value. That covers an empty secret, and a location that was saved under an alias.
   */
  public ProviderSettings read(
      TenantId tenant, ProviderView account, SettingsForm form, SettingsForm.Answers typed) {
    Optional<Credentials> saved =
        accounts.current(tenant, account.type()).map(current -> current.credentials(cipher));
    Map<String, String> byName = new HashMap<>();
    for (SettingsForm.Field field : form.fields()) {
      String text = typed.text(field.name());
      String kept =
          saved.isPresent() && text.equals(initialValue(account, field))
              ? field.saved().apply(saved.get())
              : null;
      byName.put(field.name(), requireNonNullElse(kept, text));
    }
    return form.reader().apply(new SettingsForm.Answers(byName, typed.enabled()));
  }

  /**
   * Fills in what a request lacks if it was made from a provider's view, which has no secrets. A
   * field that is left as the view shows it keeps its saved value, as in a form.
   */
  public void restoreHidden(
      TenantId tenant, ProviderView account, Provider provider, ObjectNode request) {
    Credentials saved =
        accounts.current(tenant, account.type()).map(each -> each.credentials(cipher)).orElse(null);
    JsonNode view = Json.MAPPER.valueToTree(account);
    for (SettingsForm.Field field : provider.form(saved != null && saved.live()).fields()) {
      String name = field.name();
      boolean asShown =
          field.kind() == SettingsForm.Kind.SECRET
              ? !request.hasNonNull(name)
              : !request.has(name) || request.path(name).equals(view.path(name));
      if (asShown) {
        String kept = saved == null ? null : field.saved().apply(saved);
        request.put(name, requireNonNullElse(kept, initialValue(account, field)));
        if (request.path(name).asText().isEmpty()) {
          request.remove(name);
        }
      }
    }
  }
}
