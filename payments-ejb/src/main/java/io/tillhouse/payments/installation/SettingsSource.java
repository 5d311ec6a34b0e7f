package io.tillhouse.payments.installation;

import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Reads the settings once, through MicroProfile Config. */
@ApplicationScoped
public class SettingsSource {
  @Produces
  @jakarta.inject.Singleton
  Settings settings() {
    Config config = ConfigProvider.getConfig();
    return Settings.read(name -> config.getOptionalValue(name, String.class));
  }
}
