package io.tillhouse.catalog.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProductTest {
  private static final ChapterDetails ONE =
      new ChapterDetails(
          "one", "One", "Paid text", "https://example.com/v", true, null, null, null, null);

  private static ProductDetails details(Product.Kind kind, ChapterDetails... chapters) {
    return new ProductDetails(
        kind, "Tides", null, 100L, "usd", true, List.of(chapters), null, null, null);
  }

  private static Product product(ProductDetails details) {
    return new Product(new TenantId("t"), "tides", details, Instant.EPOCH);
  }

  @Test
  void onlyACourseNeedsChaptersToBeSold() {
    assertThat(product(details(Product.Kind.ITEM)).priceForSale()).isEqualTo(new Money(100, "USD"));
    assertThatThrownBy(product(details(Product.Kind.COURSE))::priceForSale)
        .hasMessageContaining("no chapters");
  }

  @Test
  void itsViewHoldsNoPaidContent() {
    assertThat(Json.write(product(details(Product.Kind.COURSE, ONE)).view()))
        .contains("One")
        .doesNotContain("Paid text");
  }

  @Test
  void itsKindIsFixedAndItsChapterIdsAreDistinct() {
    Product course = product(details(Product.Kind.COURSE, ONE));

    assertThatThrownBy(() -> course.revise(details(Product.Kind.ITEM)))
        .hasMessageContaining("kind");
    assertThatThrownBy(() -> course.revise(details(Product.Kind.COURSE, ONE, ONE)))
        .hasMessageContaining("own id");
  }

  @Test
  void aPartialChapterKeepsWhatItDoesNotGive() {
    Product course = product(details(Product.Kind.COURSE, ONE));

    course.revise(
        details(
            Product.Kind.COURSE,
            new ChapterDetails("one", "First", "New", null, null, true, null, null, null)));

    assertThat(course.chapters())
        .containsExactly(
            new Chapter(
                "one",
                "First",
                "New",
                "https://example.com/v",
                true,
                ChapterFormat.TEXT,
                null,
                List.of()));
  }

  @Test
  void aChapterThatIsNotPartialIsReplacedWhole() {
    Product course = product(details(Product.Kind.COURSE, ONE));

    course.revise(
        details(
            Product.Kind.COURSE,
            new ChapterDetails("one", "One", null, null, null, null, null, null, null)));

    assertThat(course.chapters())
        .containsExactly(
            new Chapter("one", "One", null, null, false, ChapterFormat.TEXT, null, List.of()));
  }

  @Test
  void aChapterThatAnEarlierVersionStoredIsPlainText() {
    Chapter stored = Json.read("{\"id\":\"one\",\"title\":\"One\"}", Chapter.class);

    assertThat(stored.isMarkdown()).isFalse();
    assertThat(stored.attachments()).isEmpty();
  }

  @Test
  void aPartialChapterNeedsAStoredOneToKeep() {
    ChapterDetails renamed =
        new ChapterDetails("uno", "One", null, null, null, true, null, null, null);
    Product course = product(details(Product.Kind.COURSE, ONE));

    assertThatThrownBy(() -> course.revise(details(Product.Kind.COURSE, renamed)))
        .hasMessageContaining("chapters[0] is partial");
  }
}
