package io.tillhouse.sandbox.store;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** A row written, or removed when there is no value. */
record Change(String scope, String table, String id, @Nullable JsonNode value) {}
