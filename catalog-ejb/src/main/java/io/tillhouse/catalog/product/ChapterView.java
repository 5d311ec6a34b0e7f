package io.tillhouse.catalog.product;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chapter as part of a product in the API.
 *
 * @param partial whether its content is left out
 */
public record ChapterView(
    String id,
    String title,
    boolean free,
    boolean partial,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String body,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String url,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ChapterFormat format,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String videoUrl,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> attachmentFileIds) {

  static ChapterView withoutContent(Chapter chapter) {
    return new ChapterView(
        chapter.id(), chapter.title(), chapter.isFree(), true, null, null, null, null, null);
  }

  static ChapterView whole(Chapter chapter) {
    return new ChapterView(
        chapter.id(),
        chapter.title(),
        chapter.isFree(),
        false,
        chapter.body(),
        chapter.url(),
        chapter.format(),
        chapter.videoUrl(),
        chapter.attachments());
  }
}
