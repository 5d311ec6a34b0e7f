package io.tillhouse.catalog.store;

/** What a request has stored, and whether that request created it. */
public record Saved<T>(T value, boolean isNew) {}
