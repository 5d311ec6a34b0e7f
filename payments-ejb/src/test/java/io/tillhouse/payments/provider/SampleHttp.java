package io.tillhouse.payments.provider;

import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.settings.Settings;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import okhttp3.OkHttpClient;

/** The client that providers are really called with, outside the container. */
public final class SampleHttp {
  private SampleHttp() {}

  public static OkHttpClient client() {
    Map<String, String> settings =
        Map.of(
            "TILLHOUSE_PUBLIC_URL", "https://pay.example.com",
            "TILLHOUSE_MASTER_KEY", Base64.getEncoder().encodeToString(new byte[32]),
            "TILLHOUSE_OPERATOR_KEY", "k".repeat(32));
    ProviderHttp http = new ProviderHttp();
    http.settings = Settings.read(name -> Optional.ofNullable(settings.get(name)));
    http.meters =
        new Meters() {
          @Override
          public void providerCall(String host, String outcome, long nanos) {}
        };
    http.open();
    return http.client();
  }
}
