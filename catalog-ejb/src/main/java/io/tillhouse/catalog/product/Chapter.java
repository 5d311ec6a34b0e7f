package io.tillhouse.catalog.product;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.tillhouse.catalog.content.VideoUrl;
import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.json.Editable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a course. Anyone may read a free chapter. */
public record Chapter(
    @NotNull @Pattern(regexp = Product.ID, message = Product.NOT_AN_ID) String id,
    @NotBlank @Size(max = 500) String title,
    @Nullable String body,
    @HttpUrl @Nullable String url,
    @Nullable Boolean free,
    ChapterFormat format,
    @VideoUrl @Nullable String videoUrl,
    List<String> attachmentFileIds) {
  static final int MAX_ATTACHMENTS = 20;

  /** A chapter that an earlier version stored has neither a format nor a list of attachments. */
  public Chapter {
    free = requireNonNullElse(free, false);
    format = requireNonNullElse(format, ChapterFormat.TEXT);
    attachmentFileIds =
        requireNonNullElse(attachmentFileIds, List.<String>of()).stream().distinct().toList();
  }

  public boolean isFree() {
    return Boolean.TRUE.equals(free);
  }

  @JsonIgnore
  public boolean isMarkdown() {
    return format == ChapterFormat.MARKDOWN;
  }

  /** The ids of its files. */
  public List<String> attachments() {
    return attachmentFileIds;
  }

  /** Changes whenever the chapter does. */
  public String etag() {
    return Editable.tagOf(id, title, body, url, free, format, videoUrl, attachmentFileIds);
  }
}
