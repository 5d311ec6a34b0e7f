package io.tillhouse.catalog.product;

import io.tillhouse.catalog.content.VideoUrl;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.input.HttpUrl;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A chapter in a {@link ProductChange}. One that is stored keeps the fields that are left out. */
record ChapterChange(
    @NotNull @Pattern(regexp = Product.ID, message = Product.NOT_AN_ID) String id,
    @Size(max = 500) @Nullable String title,
    @Nullable String body,
    @HttpUrl @Nullable String url,
    @Nullable Boolean free,
    @Nullable Boolean partial,
    @Nullable ChapterFormat format,
    @VideoUrl @Nullable String videoUrl,
    @Size(max = Chapter.MAX_ATTACHMENTS) @Nullable List<@NotNull String> attachmentFileIds) {

  ChapterDetails over(String field, @Nullable Chapter stored, Predicate<String> mentions) {
    if (stored == null) {
      String given = Fields.required(field + ".title", title, "for a new chapter");
      return new ChapterDetails(
          id, given, body, url, free, partial, format, videoUrl, attachmentFileIds);
    }
    boolean keeps = Boolean.TRUE.equals(partial);
    return new ChapterDetails(
        id,
        title == null ? stored.title() : title,
        keeps || mentions.test("body") ? body : stored.body(),
        keeps || mentions.test("url") ? url : stored.url(),
        free == null ? stored.free() : free,
        partial,
        format,
        videoUrl,
        attachmentFileIds);
  }
}
