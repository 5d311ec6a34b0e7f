package io.tillhouse.sandbox.store;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** A write of one row. A null value means that the row was removed. */
record Change(String scope, String table, String id, @Nullable JsonNode value) {}
