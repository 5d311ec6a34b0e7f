package io.tillhouse.payments.provider;

import io.tillhouse.payments.platform.http.ConnectionReuse;
import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.settings.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Response;

/**
 * The HTTP client that all provider accounts share. It has neither an SDK's retries nor OkHttp's
 * silent resend of a POST. See {@link ConnectionReuse} for the one case in which it sends again.
 */
@ApplicationScoped
public class ProviderHttp {
  @Inject Settings settings;
  @Inject Meters meters;

  private OkHttpClient client;

  @PostConstruct
  void open() {
    client =
        ConnectionReuse.build(
            new OkHttpClient.Builder()
                .addInterceptor(this::timed)
                // Closes idle connections early, before the provider is likely to close one
                // mid-call.
                .connectionPool(new ConnectionPool(64, 15, TimeUnit.SECONDS))
                .callTimeout(settings.providerTimeout())
                .connectTimeout(settings.providerTimeout())
                .readTimeout(settings.providerTimeout())
                .writeTimeout(settings.providerTimeout()));
  }

  @PreDestroy
  void close() {
    client.connectionPool().evictAll();
  }

  public OkHttpClient client() {
    return client;
  }

  private Response timed(Interceptor.Chain chain) throws IOException {
    long start = System.nanoTime();
    String outcome = "no_answer";
    try {
      Response response = chain.proceed(chain.request());
      outcome = response.code() == 429 ? "429" : response.code() / 100 + "xx";
      return response;
    } finally {
      meters.providerCall(chain.request().url().host(), outcome, System.nanoTime() - start);
    }
  }
}
