package io.tillhouse.payments.platform.installation;

import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Reads the settings once, through MicroProfile Config. */
@ApplicationScoped
class SettingsProducer {
  @Produces
  @jakarta.inject.Singleton
  Settings settings() {
    Config config = ConfigProvider.getConfig();
    // The raw value is used because a key may contain what looks like a ${...} expression.
    return Settings.read(name -> Optional.ofNullable(config.getConfigValue(name).getRawValue()));
  }
}
