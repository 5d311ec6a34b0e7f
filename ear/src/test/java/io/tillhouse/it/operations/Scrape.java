package io.tillhouse.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.Server;
import java.util.Map;
import java.util.stream.Collectors;

/** One reading of the metrics, by each sample's name and labels. */
record Scrape(Map<String, Double> samples) {
  static Scrape of(Server server) {
    Answer answer = Client.operatorOf(server).get("/metrics").expect(200);
    assertThat(answer.header("Content-Type")).startsWith("text/plain").contains("0.0.4");
    return new Scrape(
        answer
            .body()
            .lines()
            .filter(line -> !line.startsWith("#"))
            .collect(
                Collectors.toMap(
                    line -> line.substring(0, line.lastIndexOf(' ')),
                    line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))));
  }

  double get(String sample) {
    assertThat(samples).containsKey(sample);
    return samples.get(sample);
  }

  double ageOf(String kind) {
    return get("tillhouse_oldest_unfinished_age_seconds{kind=\"" + kind + "\"}");
  }
}
