package io.tillhouse.sandbox.api;

/** One operation of a provider's API. Faults and the call log refer to it by its name. */
public interface ApiOperation {
  String name();

  String method();

  String path();
}
