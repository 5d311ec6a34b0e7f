package io.tillhouse.catalog.article;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * An article that an author pays to publish. From before the payment until the sale is undone, it
 * reserves its byline (author and title), and its title among its buyer's articles.
 */
@Entity
public class Article extends TenantEntity {
  /** Whether readers can see the article. */
  public enum Status {
    PENDING,
    PUBLISHED,
    FAILED,
    WITHDRAWN
  }

  private static final String ANONYMOUS = "Anonymous";

  private String title;
  private String author;
  private String body;
  private String paymentId;

  @Enumerated(EnumType.STRING)
  private Status status;

  /**
   * The byline while this article reserves it, and otherwise null. A unique key on this column
   * prevents duplicates.
   */
  @SuppressWarnings("UnusedVariable")
  private @Nullable String heldByline;

  /** The app's id for the buyer while this article reserves its title among theirs. */
  @SuppressWarnings("UnusedVariable")
  private @Nullable String heldFor;

  private @Nullable Instant acceptedAt;

  private long version;

  protected Article() {}

  Article(String id, TenantId tenant, NewArticle request, String paymentId, Instant now) {
    super(id, tenant, now);
    // Unlike String.strip, this also trims the no-break spaces that pasted text can contain.
    String named = CharMatcher.whitespace().trimFrom(requireNonNullElse(request.author(), ""));
    this.title = CharMatcher.whitespace().trimFrom(request.title());
    this.author = named.isEmpty() ? ANONYMOUS : named;
    this.body = request.body();
    this.paymentId = paymentId;
    this.status = Status.PENDING;
    if (title.isEmpty()) {
      throw Errors.INVALID_FIELD.at("title", "title must not be blank");
    }
  }

  /**
   * Returns a hash of the author and title that ignores case, outer spaces and Unicode composition.
   */
  String byline() {
    String both =
        Json.write(List.of(author, title)).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return DigestUtils.sha256Hex(Normalizer.normalize(both, Normalizer.Form.NFC));
  }

  /**
   * "Anonymous" is nobody's name. It is reserved only if the buyer is unknown, as then nothing else
   * shows that an article was sent twice.
   */
  boolean needsByline(@Nullable String buyerId) {
    return buyerId == null || !author.equalsIgnoreCase(ANONYMOUS);
  }

  boolean hasTitle(String other) {
    return TitleText.areSame(title, other);
  }

  void holdFor(@Nullable String buyerId) {
    heldByline = needsByline(buyerId) ? byline() : null;
    heldFor = buyerId;
  }

  void accept(Instant now) {
    acceptedAt = now;
  }

  void publish() {
    if (acceptedAt == null) {
      throw new IllegalStateException(id() + " was never accepted");
    }
    status = Status.PUBLISHED;
    version++;
  }

  void undo() {
    heldByline = null;
    heldFor = null;
    if (status == Status.PENDING) {
      status = Status.FAILED;
      version++;
    } else if (status == Status.PUBLISHED) {
      status = Status.WITHDRAWN;
      version++;
    }
  }

  /**
   * Makes the article anonymous. A published text stays, because it was paid for. Any other text is
   * erased, since nobody can read it.
   */
  public void eraseAuthor() {
    author = ANONYMOUS;
    heldByline = null;
    heldFor = null;
    if (status != Status.PUBLISHED) {
      title = "Erased";
      body = "";
    }
  }

  public ArticleView view() {
    return new ArticleView(id(), title, author, body, status, paymentId, createdAt(), version);
  }
}
