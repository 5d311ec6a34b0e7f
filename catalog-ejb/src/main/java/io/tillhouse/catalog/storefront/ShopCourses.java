package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.progress.Progress;
import io.tillhouse.catalog.progress.ProgressService;
import io.tillhouse.catalog.purchase.CourseAccess;
import io.tillhouse.catalog.purchase.PurchaseView;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Opens a course's chapters and attachments to a shopper, and keeps their progress. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCourses {
  @Inject ShopCatalog catalog;
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject CourseAccess courseAccess;
  @Inject ProgressService progress;
  @Inject Payments payments;
  @Inject FormTokens formTokens;

  /** Why a shopper cannot read a course. */
  public enum Lock {
    NOT_BOUGHT,
    REFUNDED,
    EXPIRED,
    WITHDRAWN
  }

  /** Reads a chapter, and remembers that an owner stopped there. */
  public Chapter read(Shopper shopper, Listing course, String chapterId) {
    String id = course.product().id();
    Optional<String> owner = ownerOf(shopper, id);
    Chapter chapter = courseAccess.read(shopper.tenant(), id, chapterId, owner.orElse(null));
    owner.ifPresent(customer -> progress.noteOpened(shopper.tenant(), customer, id, chapterId));
    return chapter;
  }

  /** Only an owner gets an attachment, even of a free chapter. */
  public void requireAttachment(Shopper shopper, String courseId, String chapterId, String fileId) {
    Chapter chapter =
        courseAccess.read(shopper.tenant(), courseId, chapterId, requireOwner(shopper, courseId));
    if (!chapter.attachments().contains(fileId)) {
      throw Errors.NOT_FOUND.because("The chapter has no such attachment.");
    }
  }

  public Progress progressIn(Shopper shopper, Listing course) {
    String id = course.product().id();
    return progress.of(
        shopper.tenant(), shopper.ownersOf(id), products.byAppId(shopper.tenant(), id));
  }

  public void mark(
      Shopper shopper, String formToken, String courseId, String chapterId, boolean completed) {
    formTokens.check(shopper, formToken);
    progress.mark(
        shopper.tenant(), requireOwner(shopper, courseId), courseId, chapterId, completed);
  }

  public Lock whyLocked(Shopper shopper, Listing course) {
    String id = course.product().id();
    List<String> owners = shopper.ownersOf(id);
    return owners.isEmpty()
        ? Lock.NOT_BOUGHT
        : purchases
            .latest(shopper.tenant(), owners, id)
            .map(ended -> whyEnded(shopper.tenant(), ended))
            .orElse(Lock.NOT_BOUGHT);
  }

  private Lock whyEnded(TenantId tenant, PurchaseView purchase) {
    if (purchase.paymentId() != null) {
      boolean refunded = payments.get(tenant, purchase.paymentId()).view().refundedAmount() > 0;
      return refunded ? Lock.REFUNDED : Lock.WITHDRAWN;
    }
    Instant expiry = purchase.expiresAt();
    boolean ranOut =
        expiry != null && (purchase.revokedAt() == null || expiry.equals(purchase.revokedAt()));
    return ranOut ? Lock.EXPIRED : Lock.WITHDRAWN;
  }

  private String requireOwner(Shopper shopper, String courseId) {
    return ownerOf(shopper, catalog.course(shopper, courseId).product().id())
        .orElseThrow(() -> CatalogErrors.NOT_PURCHASED.because("The course is not the shopper's."));
  }

  private Optional<String> ownerOf(Shopper shopper, String courseId) {
    return shopper.ownersOf(courseId).stream()
        .filter(customer -> purchases.owns(shopper.tenant(), customer, courseId))
        .findFirst();
  }
}
