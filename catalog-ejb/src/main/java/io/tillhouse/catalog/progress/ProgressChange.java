package io.tillhouse.catalog.progress;

import jakarta.validation.constraints.NotNull;

/** A request to mark a chapter as completed, or as not completed. */
public record ProgressChange(@NotNull Boolean completed) {}
