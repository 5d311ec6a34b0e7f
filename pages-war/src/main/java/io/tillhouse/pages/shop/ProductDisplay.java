package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.content.Markdown;
import io.tillhouse.catalog.product.ChapterView;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.progress.Progress;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.storefront.Listing;
import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product as the pages show it. */
public final class ProductDisplay {
  private static final int SUMMARY_LENGTH = 160;
  private static final int FEW = 10;

  private final Listing listing;
  private final ProductView product;
  private final @Nullable Progress progress;
  private final BuyerText text;
  private final ShopUrls urls;

  ProductDisplay(Listing listing, @Nullable Progress progress, BuyerText text, ShopUrls urls) {
    this.listing = listing;
    this.product = listing.product();
    this.progress = progress;
    this.text = text;
    this.urls = urls;
  }

  public String getId() {
    return product.id();
  }

  public String getTitle() {
    return product.title();
  }

  /** Stands in for a cover. */
  public String getInitial() {
    return Excerpts.start(getTitle().strip(), 1);
  }

  public String getDescriptionHtml() {
    return Markdown.toHtml(requireNonNullElse(product.description(), ""));
  }

  /** The start of the description as plain text, for lists and for previews of a shared link. */
  public String getSummary() {
    return Excerpts.of(
        Markdown.firstParagraph(requireNonNullElse(product.description(), "")), SUMMARY_LENGTH);
  }

  public @Nullable String getCoverUrl() {
    return product.imageFileId() == null ? null : urls.cover(getId(), product.imageFileId());
  }

  public @Nullable Money getAmount() {
    return listing.price();
  }

  public @Nullable String getPrice() {
    return listing.price() == null ? null : text.money(listing.price());
  }

  /** The price of some units as it is listed, without any tax that is added. */
  public @Nullable String listPriceOf(int units) {
    return product.amount() == null
        ? null
        : text.amount(product.amount() * units, product.currency());
  }

  public @Nullable String getQuote() {
    return listing.price() == null ? null : Quote.of(listing.price()).text();
  }

  public boolean isCourse() {
    return listing.isCourse();
  }

  /** Says that it is a course, and how long. Null for an item. */
  public @Nullable String getExtent() {
    int chapters = product.chapters().size();
    if (!isCourse()) {
      return null;
    }
    return chapters == 1 ? text.of("course.one-chapter") : text.of("course.chapters", chapters);
  }

  public boolean isOwned() {
    return listing.isOwned();
  }

  public String getOwnership() {
    Instant until = listing.access().until();
    return until == null
        ? text.of("product.yours")
        : text.of("product.yours-until", text.day(until.minusMillis(1)));
  }

  public boolean isForSale() {
    return listing.canBeBought();
  }

  public boolean isSoldOut() {
    return listing.left() == 0;
  }

  /** How many are left, or null unless they are few. */
  public @Nullable Long getFewLeft() {
    return listing.left() <= FEW ? listing.left() : null;
  }

  /** Whether the price has tax in it, whether the seller included it or it was added. */
  public boolean isTaxed() {
    return product.taxRateId() != null;
  }

  /** The page of the payment that is in progress, if there is one. */
  public @Nullable String getPaymentUrl() {
    return listing.isBeingPaid() ? urls.outcome(requireNonNull(listing.paymentUnderWay())) : null;
  }

  /** Whether the payment in progress is waiting for the buyer to send the money. */
  public boolean isAwaited() {
    return listing.awaitsBuyer();
  }

  public String getUrl() {
    return urls.product(getId());
  }

  public String getBuyUrl() {
    return urls.buy(getId());
  }

  /** Opens the course where its owner stopped. */
  public String getReadUrl() {
    return urls.course(getId());
  }

  public int getPercent() {
    return progress == null ? 0 : progress.percent();
  }

  String resumeAt() {
    return progress == null ? product.chapters().get(0).id() : progress.resumeAt();
  }

  public List<Line> getChapters() {
    return product.chapters().stream().map(Line::new).toList();
  }

  /** One line of the table of contents. */
  public final class Line {
    private final ChapterView heading;

    private Line(ChapterView heading) {
      this.heading = heading;
    }

    public String getId() {
      return heading.id();
    }

    public String getTitle() {
      return heading.title();
    }

    public boolean isReadable() {
      return listing.canRead(heading);
    }

    public boolean isCompleted() {
      return progress != null && progress.completed().contains(heading.id());
    }

    public String getUrl() {
      return urls.chapter(product.id(), heading.id());
    }
  }
}
