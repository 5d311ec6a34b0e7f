package io.tillhouse.catalog.progress;

import java.util.List;

/** A customer's {@link Progress} in the API. */
public record ProgressView(List<String> completed, int percent) {}
