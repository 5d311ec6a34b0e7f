package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.content.Markdown;
import io.tillhouse.catalog.content.Video;
import io.tillhouse.catalog.file.FileService;
import io.tillhouse.catalog.file.FileView;
import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.ChapterView;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.catalog.storefront.Listing;
import io.tillhouse.catalog.storefront.ShopCatalog;
import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows one chapter, or why it is locked, and marks it complete. Without a {@code chapter}
 * parameter, the page shows the chapter at which the buyer stopped.
 */
@Named
@RequestScoped
public class ChapterPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopUrls urls;
  @Inject BuyerText text;
  @Inject Displays displays;
  @Inject ShopCatalog catalog;
  @Inject ShopCourses courses;
  @Inject FileService files;

  private @Nullable ProductDisplay course;
  private @Nullable Chapter chapter;
  private @Nullable Video video;
  private List<ProductDisplay.Line> fromHere = List.of();
  private List<Attachment> attachments = List.of();
  private ShopCourses.Lock lock = ShopCourses.Lock.NOT_BOUGHT;

  /** A file that comes with the chapter. */
  public record Attachment(String name, String size, String url) {}

  public void load() {
    Shopper shopper = session.shopper();
    String courseId = Navigation.parameter("course");
    if (Navigation.isPost()) {
      messages.submit(() -> mark(shopper, courseId, Navigation.parameter("chapter")));
    }
    messages.load(() -> open(shopper, catalog.course(shopper, courseId)));
  }

  public @Nullable ProductDisplay getCourse() {
    return course;
  }

  public ProductDisplay.@Nullable Line getLine() {
    return fromHere.isEmpty() ? null : fromHere.get(0);
  }

  public ProductDisplay.@Nullable Line getNext() {
    return fromHere.size() < 2 ? null : fromHere.get(1);
  }

  /** Null if the chapter is locked for this buyer. */
  public @Nullable Chapter getChapter() {
    return chapter;
  }

  /** Null unless the chapter is in Markdown. */
  public @Nullable String getHtml() {
    return chapter != null && chapter.isMarkdown()
        ? Markdown.toHtml(requireNonNullElse(chapter.body(), ""))
        : null;
  }

  public @Nullable Video getVideo() {
    return video;
  }

  public List<Attachment> getAttachments() {
    return attachments;
  }

  public ShopCourses.Lock getLock() {
    return lock;
  }

  /** Completing a chapter leads on to the next. */
  private void mark(Shopper shopper, String courseId, String chapterId) {
    boolean completed = Navigation.parameter("completed").equals("true");
    courses.mark(shopper, Navigation.formToken(), courseId, chapterId, completed);
    String next =
        catalog.course(shopper, courseId).product().chapters().stream()
            .map(ChapterView::id)
            .dropWhile(id -> !id.equals(chapterId))
            .skip(completed ? 1 : 0)
            .findFirst()
            .orElse(chapterId);
    Redirects.to(urls.chapter(courseId, next));
  }

  private void open(Shopper shopper, Listing found) {
    course = displays.of(found);
    String id = Navigation.given("chapter").orElse(course.resumeAt());
    fromHere = course.getChapters().stream().dropWhile(line -> !line.getId().equals(id)).toList();
    try {
      show(found, courses.read(shopper, found, id));
    } catch (Refusal refusal) {
      if (!refusal.is(CatalogErrors.NOT_PURCHASED)) {
        throw refusal;
      }
      Navigation.status(refusal.problem().status());
    }
    if (!found.isOwned()) {
      lock = courses.whyLocked(shopper, found);
    }
  }

  private void show(Listing found, Chapter readable) {
    chapter = readable;
    video = Optional.ofNullable(readable.videoUrl()).flatMap(Video::of).orElse(null);
    PagePolicy.allowSellerContent(video);
    if (found.isOwned()) {
      attachments =
          readable.attachments().stream()
              .map(id -> files.get(session.shopper().tenant(), id))
              .map(
                  file ->
                      new Attachment(
                          file.name(),
                          sizeOf(file),
                          urls.attachment(found.product().id(), readable.id(), file.id())))
              .toList();
    }
  }

  private String sizeOf(FileView file) {
    long kilobytes = Math.max(1, Math.round(file.size() / 1000.0));
    return kilobytes < 1000
        ? text.of("size.kilobytes", kilobytes)
        : text.of("size.megabytes", Math.round(kilobytes / 1000.0));
  }
}
