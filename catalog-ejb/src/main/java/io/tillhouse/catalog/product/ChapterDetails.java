package io.tillhouse.catalog.product;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.content.VideoUrl;
import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.problem.Errors;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A chapter as the app submits it.
 *
 * @param partial whether the chapter keeps the stored value of each field that is null here
 */
record ChapterDetails(
    @NotNull @Pattern(regexp = Product.ID, message = Product.NOT_AN_ID) String id,
    @NotBlank @Size(max = 500) String title,
    @Nullable String body,
    @HttpUrl @Nullable String url,
    @Nullable Boolean free,
    @Nullable Boolean partial,
    @Nullable ChapterFormat format,
    @VideoUrl @Nullable String videoUrl,
    @Size(max = Chapter.MAX_ATTACHMENTS) @Nullable List<@NotNull String> attachmentFileIds) {

  static ChapterDetails keeping(Chapter stored) {
    return new ChapterDetails(
        stored.id(), stored.title(), null, null, null, true, null, null, null);
  }

  /** An app that was written before chapters had these fields must not erase them. */
  ChapterDetails keepingNewerFieldsOf(@Nullable Chapter stored, Predicate<String> mentions) {
    if (stored == null || Boolean.TRUE.equals(partial)) {
      return this;
    }
    return new ChapterDetails(
        id,
        title,
        body,
        url,
        free,
        partial,
        mentions.test("format") ? format : stored.format(),
        mentions.test("video_url") ? videoUrl : stored.videoUrl(),
        mentions.test("attachment_file_ids") ? attachmentFileIds : stored.attachments());
  }

  /**
   * The chapter to store.
   *
   * @param field where the request has this chapter
   * @param stored the product's chapter with this id, if it has one
   */
  Chapter over(String field, @Nullable Chapter stored) {
    boolean keeps = Boolean.TRUE.equals(partial);
    if (keeps && stored != null) {
      return new Chapter(
          id,
          title,
          body == null ? stored.body() : body,
          url == null ? stored.url() : url,
          free == null ? stored.free() : free,
          requireNonNullElse(format, stored.format()),
          videoUrl == null ? stored.videoUrl() : videoUrl,
          requireNonNullElse(attachmentFileIds, stored.attachments()));
    }
    // The chapter was renamed, removed meanwhile or copied from another product.
    if (keeps && body == null && url == null && videoUrl == null && attachmentFileIds == null) {
      throw Errors.INVALID_FIELD.at(
          field + ".partial",
          field
              + " is partial, but the product has no chapter with its id to take the content from. Send it whole, as ?expand=chapters gives it.");
    }
    return new Chapter(
        id,
        title,
        body,
        url,
        free,
        requireNonNullElse(format, ChapterFormat.TEXT),
        videoUrl,
        requireNonNullElse(attachmentFileIds, List.of()));
  }
}
