package io.tillhouse.pages.admin.catalog;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.file.FileService;
import io.tillhouse.catalog.file.FileView;
import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.ChapterFormat;
import io.tillhouse.catalog.product.FileRemover;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductEditor;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Display;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.FormFiles;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Edits one chapter of the product that {@code id} names. Without a {@code chapter} parameter, the
 * page adds a new chapter.
 */
@Named
@RequestScoped
public class ChapterFormPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject Products products;
  @Inject ProductEditor editor;
  @Inject FormFiles formFiles;
  @Inject FileService files;
  @Inject FileRemover remover;
  private Product product;
  private @Nullable String chapterId;
  private @Nullable Chapter chapter;
  private List<FileView> attachments;

  @PostConstruct
  void load() {
    product = products.byAppId(session.tenantId(), parameters.id());
    String id = parameters.text("chapter");
    chapterId = id;
    boolean gone = product.chapters().stream().noneMatch(each -> each.id().equals(id));
    chapter = id == null || (gone && form.isSubmitted()) ? null : product.chapter(id);
    attachments =
        chapter == null ? List.of() : files.getAll(session.tenantId(), chapter.attachments());
  }

  /** Whether someone removed the chapter while this form was open. */
  public boolean isRemoved() {
    return chapterId != null && chapter == null;
  }

  public String getTitle() {
    if (chapter != null) {
      return chapter.title();
    }
    return isRemoved() ? "Removed chapter" : "New chapter";
  }

  public ProductView getProduct() {
    return product.view();
  }

  public @Nullable Chapter getChapter() {
    return chapter;
  }

  public String getFormat() {
    return Json.name(chapter == null ? ChapterFormat.MARKDOWN : chapter.format());
  }

  public List<FileView> getAttachments() {
    return attachments;
  }

  public void save() {
    actions.commit(
        () -> {
          if (chapter != null) {
            form.mergeWithStored();
          } else if (isRemoved() && parameters.text("put-back") == null) {
            throw Errors.VERSION_CONFLICT.because(
                "Someone else has removed this chapter, so nothing was saved. Save again to put it back, as the last chapter.");
          }
          Chapter typed = typed();
          if (chapter == null) {
            editor.addChapter(session.tenantId(), product.productId(), typed);
          } else {
            editor.reviseChapter(
                session.tenantId(), product.productId(), typed, Precondition.is(chapter.etag()));
            remover.deleteUnused(
                session.tenantId(),
                chapter.attachments().stream().filter(formFiles::isRemoved).toList());
          }
          return ActionResult.done("Saved chapter " + typed.id(), product.productId())
              .thenGoTo(Display.address("product", product.productId()));
        });
  }

  /** Also stores the files that came with the form. */
  private Chapter typed() {
    Stream<FileView> kept = attachments.stream().filter(file -> !formFiles.isRemoved(file.id()));
    return new Chapter(
        chapterId == null
            ? requireNonNullElse(form.optional("id"), TitleIds.of(form.text("title")))
            : chapterId,
        form.text("title"),
        form.optional("body") == null ? null : form.exact("body"),
        form.optional("url"),
        form.checked("free"),
        form.choice("format", ChapterFormat.class),
        form.optional("video_url"),
        Stream.concat(kept, formFiles.store("attachments").stream()).map(FileView::id).toList());
  }
}
