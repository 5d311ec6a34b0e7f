package io.tillhouse.sandbox.reporter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** A reporter: a provider that only reports sales by webhook. */
sealed interface ReporterService permits AxraService, SurgeService {
  String name();

  List<String> events();

  ObjectNode body(String event, Sale sale);

  /** The headers to send with the body, including its signature. */
  Map<String, String> headers(String event, String body, String secret);
}
