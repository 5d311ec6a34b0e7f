package io.tillhouse.sandbox.reporter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** A service that reports sales by webhook. */
sealed interface ReporterService permits AxraService, SurgeService {
  String name();

  List<String> events();

  ObjectNode body(String event, Sale sale);

  /** The headers that go with a body, its signature among them. */
  Map<String, String> headers(String event, String body, String secret);
}
