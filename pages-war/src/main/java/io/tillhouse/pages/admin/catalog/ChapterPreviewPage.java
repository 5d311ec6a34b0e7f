package io.tillhouse.pages.admin.catalog;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.content.Markdown;
import io.tillhouse.catalog.content.Video;
import io.tillhouse.catalog.file.FileService;
import io.tillhouse.catalog.file.FileView;
import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.pages.Redirects;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows a chapter as its reader sees it, even if the course is not published. */
@Named
@RequestScoped
public class ChapterPreviewPage {
  private static final String POLICY = "Content-Security-Policy";

  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Products products;
  @Inject FileService files;

  private Product product;
  private Chapter chapter;
  private @Nullable Video video;
  private List<FileView> attachments;

  @PostConstruct
  void load() {
    product = products.byAppId(session.tenantId(), parameters.id());
    chapter = product.chapter(requireNonNullElse(parameters.text("chapter"), ""));
    video = Optional.ofNullable(chapter.videoUrl()).flatMap(Video::of).orElse(null);
    attachments = files.getAll(session.tenantId(), chapter.attachments());
    allowMedia(Redirects.response());
  }

  public String getTitle() {
    return chapter.title();
  }

  public ProductView getProduct() {
    return product.view();
  }

  public Chapter getChapter() {
    return chapter;
  }

  /** Safe to show unescaped. */
  public String getHtml() {
    return Markdown.toHtml(requireNonNullElse(chapter.body(), ""));
  }

  public @Nullable Video getVideo() {
    return video;
  }

  public List<FileView> getAttachments() {
    return attachments;
  }

  /** Adds the text's images and this one video to the console's policy. Scripts stay forbidden. */
  private void allowMedia(HttpServletResponse response) {
    String policy = response.getHeader(POLICY).replace("img-src ", "img-src https: ");
    if (video != null) {
      policy += (video.isEmbedded() ? "; frame-src " : "; media-src ") + video.origin();
    }
    response.setHeader(POLICY, policy);
  }
}
