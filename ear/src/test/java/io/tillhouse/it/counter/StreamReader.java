package io.tillhouse.it.counter;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Timing;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Reads a counter's stream as any client of server-sent events would. */
final class StreamReader implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final List<JsonNode> boards = new CopyOnWriteArrayList<>();
  private final HttpResponse<Stream<String>> response;

  StreamReader(Answer counter) {
    response =
        HTTP.sendAsync(request(counter.text("url") + "/events"), BodyHandlers.ofLines()).join();
    Timing.meanwhile(
        () -> {
          response
              .body()
              .filter(line -> line.startsWith("data: "))
              .forEach(line -> boards.add(Answer.parse(line.substring("data: ".length()))));
          return true;
        });
  }

  static Answer fetch(String url) {
    var page = HTTP.sendAsync(request(url), BodyHandlers.ofString()).join();
    return new Answer(page.statusCode(), page.body(), page.headers());
  }

  int status() {
    return response.statusCode();
  }

  List<JsonNode> boards() {
    return List.copyOf(boards);
  }

  void awaitTotal(String total) {
    eventually(
        () ->
            assertThat(boards)
                .extracting(display -> display.path("total").asText())
                .endsWith(total));
  }

  @Override
  public void close() {
    response.body().close();
  }

  private static HttpRequest request(String url) {
    return HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(30)).build();
  }
}
