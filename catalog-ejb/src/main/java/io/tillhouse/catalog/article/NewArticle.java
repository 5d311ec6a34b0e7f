package io.tillhouse.catalog.article;

import io.tillhouse.payments.input.Token;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A request to publish an article, and the card to pay with. */
public record NewArticle(
    @NotBlank @Size(max = 500) String title,
    @Size(max = 200) @Nullable String author,
    @NotBlank @Size(max = NewArticle.MAX_BODY) String body,
    @NotNull @Token String sourceId,
    @Token @Nullable String verificationToken,
    @Nullable String provider) {
  public static final int MAX_BODY = 250_000;

  @Override
  public String toString() {
    return "NewArticle[" + title + "]";
  }
}
