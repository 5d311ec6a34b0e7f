package io.tillhouse.pages.shop;

import io.tillhouse.catalog.product.ChapterView;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A course as the pages show it. */
public final class CourseDisplay {
  private final ShopCourses.Course course;

  CourseDisplay(ShopCourses.Course course) {
    this.course = course;
  }

  public String getId() {
    return course.product().id();
  }

  public String getTitle() {
    return course.product().title();
  }

  public @Nullable String getDescription() {
    return course.product().description();
  }

  public @Nullable String getPrice() {
    return course.price() == null ? null : course.price().display();
  }

  public boolean isOwned() {
    return course.owned();
  }

  public @Nullable Instant getOwnedUntil() {
    return course.access().until();
  }

  public boolean isForSale() {
    return course.canBeBought();
  }

  public boolean isSoldOut() {
    return course.soldOut();
  }

  /** Whether the price has tax in it, whether the seller included it or it was added. */
  public boolean isTaxed() {
    return course.product().taxRateId() != null;
  }

  public boolean isConfirming() {
    return course.isBeingPaid();
  }

  /** Whether the payment in progress is waiting for the buyer to send the money. */
  public boolean isAwaited() {
    return course.awaitsBuyer();
  }

  @Nullable Money price() {
    return course.price();
  }

  public @Nullable String getQuote() {
    return course.price() == null ? null : Quote.of(course.price()).text();
  }

  public String getBuyUrl() {
    return Navigation.buyUrl(getId());
  }

  public List<Line> getChapters() {
    return course.product().chapters().stream().map(Line::new).toList();
  }

  public String getStartUrl() {
    return getChapters().get(0).getUrl();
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
      return course.canRead(heading);
    }

    public String getUrl() {
      return Navigation.chapterUrl(course.product().id(), heading.id());
    }
  }
}
