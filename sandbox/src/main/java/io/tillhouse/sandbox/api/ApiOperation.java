package io.tillhouse.sandbox.api;

/** One call of a provider's API. Faults and the call log know it by its name. */
public interface ApiOperation {
  String name();

  String method();

  String path();
}
