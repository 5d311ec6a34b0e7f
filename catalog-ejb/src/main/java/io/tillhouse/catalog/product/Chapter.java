package io.tillhouse.catalog.product;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.json.Editable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** One part of a course. Anyone may read a free chapter. */
public record Chapter(
    @NotNull @Pattern(regexp = Product.ID, message = Product.NOT_AN_ID) String id,
    @NotBlank @Size(max = 500) String title,
    @Nullable String body,
    @HttpUrl @Nullable String url,
    @Nullable Boolean free) {
  public Chapter {
    free = requireNonNullElse(free, false);
  }

  public boolean isFree() {
    return Boolean.TRUE.equals(free);
  }

  /** Changes whenever the chapter does. */
  public String etag() {
    return Editable.tagOf(id, title, body, url, free);
  }
}
