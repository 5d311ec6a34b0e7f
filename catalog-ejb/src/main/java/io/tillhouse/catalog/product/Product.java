package io.tillhouse.catalog.product;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something on sale. A customer can own a course only once, but can buy an item many times. */
@Entity
public class Product extends TenantEntity {
  static final String ID = "[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:-]{0,99}";
  static final int MAX_CHAPTERS = 500;
  static final String NOT_AN_ID = "must be 1 to 100 letters, digits or _ . : -";

  /** How a product is owned. */
  public enum Kind {
    COURSE,
    ITEM
  }

  private String productId;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  private String title;
  private @Nullable String description;
  private @Nullable Long amount;
  private String currency;
  private boolean published;
  private String chapters = "[]";
  private @Nullable String taxRateId;
  private @Nullable Integer stock;
  private @Nullable String imageFileId;

  /** Only {@link Products#takeStock} writes this, so that no edit can undo a sale. */
  @Column(updatable = false)
  private long stockTaken;

  protected Product() {}

  Product(TenantId tenant, String productId, ProductDetails details, Instant now) {
    super(Ids.next("prod"), tenant, now);
    if (!productId.matches(ID)) {
      throw Errors.INVALID_FIELD.at("id", "id " + NOT_AN_ID);
    }
    this.productId = productId;
    this.kind = details.kind();
    revise(details);
  }

  final void revise(ProductDetails details) {
    if (details.kind() != kind) {
      throw Errors.INVALID_STATE.at("kind", "A product's kind cannot change. Use a new id.");
    }
    Map<String, Chapter> stored = chaptersById();
    List<Chapter> whole = new ArrayList<>();
    for (ChapterDetails given : details.givenChapters()) {
      whole.add(given.over("chapters[" + whole.size() + "]", stored.get(given.id())));
    }
    replaceChapters(whole);
    title = details.title();
    description = details.description();
    amount = details.amount();
    currency = details.currency().toUpperCase(Locale.ROOT);
    published = details.published();
    taxRateId = details.taxRateId();
    stock = details.stock();
    imageFileId = details.imageFileId();
  }

  void replaceChapters(List<Chapter> others) {
    if (others.stream().map(Chapter::id).distinct().count() < others.size()) {
      throw Errors.INVALID_FIELD.at("chapters", "chapters must each have their own id");
    }
    if (others.size() > MAX_CHAPTERS) {
      throw Errors.INVALID_FIELD.at("chapters", "A course has at most 500 chapters.");
    }
    if (others.stream().anyMatch(each -> each.attachments().size() > Chapter.MAX_ATTACHMENTS)) {
      throw Errors.INVALID_FIELD.at("chapters", "A chapter has at most 20 attachments.");
    }
    chapters = Json.write(others);
  }

  /** The details that would leave the product as it is. */
  ProductDetails details() {
    List<ChapterDetails> kept = chapters().stream().map(ChapterDetails::keeping).toList();
    return new ProductDetails(
        kind, title, description, amount, currency, published, kept, taxRateId, stock, imageFileId);
  }

  /** Returns the listed price, or throws a refusal that says why the product cannot be sold. */
  public Money priceForSale() {
    Money price =
        price()
            .orElseThrow(
                () -> CatalogErrors.NOT_FOR_SALE.at("product_id", name() + " has no price."));
    if (isCourse() && chapters().isEmpty()) {
      throw CatalogErrors.NO_CHAPTERS.at("product_id", name() + " has no chapters.");
    }
    return price;
  }

  /** The product as an error names it, for people and for the app. */
  public String name() {
    return "\"%s\" (%s)".formatted(title, productId);
  }

  public String title() {
    return title;
  }

  public Optional<String> taxRateId() {
    return Optional.ofNullable(taxRateId);
  }

  public Optional<String> imageFileId() {
    return Optional.ofNullable(imageFileId);
  }

  /** The ids of the files that it uses, in order, each with the first field that names it. */
  SortedMap<String, String> fieldsByFile() {
    SortedMap<String, String> fields = new TreeMap<>();
    imageFileId().ifPresent(id -> fields.put(id, "image_file_id"));
    List<Chapter> all = chapters();
    for (int at = 0; at < all.size(); at++) {
      List<String> ids = all.get(at).attachments();
      for (int place = 0; place < ids.size(); place++) {
        fields.putIfAbsent(
            ids.get(place), "chapters[%d].attachment_file_ids[%d]".formatted(at, place));
      }
    }
    return fields;
  }

  /** How many more units can be sold, or empty if there is no limit. */
  public Optional<Long> stockLeft() {
    return Optional.ofNullable(stock).map(limit -> Math.max(0, limit - stockTaken));
  }

  public String productId() {
    return productId;
  }

  public boolean isCourse() {
    return kind == Kind.COURSE;
  }

  public boolean isPublished() {
    return published;
  }

  public Optional<Money> price() {
    return Optional.ofNullable(amount).map(minorUnits -> new Money(minorUnits, currency));
  }

  public List<Chapter> chapters() {
    return List.of(Json.read(chapters, Chapter[].class));
  }

  public Chapter chapter(String chapterId) {
    return chapters().stream()
        .filter(chapter -> chapter.id().equals(chapterId))
        .findFirst()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such chapter."));
  }

  Map<String, Chapter> chaptersById() {
    return chapters().stream().collect(Collectors.toMap(Chapter::id, chapter -> chapter));
  }

  String etag() {
    return Editable.tagOf(
        kind,
        title,
        description,
        amount,
        currency,
        published,
        chapters,
        taxRateId,
        stock,
        imageFileId);
  }

  /** The product without its paid content. {@link PublicUrls} adds its address. */
  public ProductView view() {
    return viewWith(ChapterView::withoutContent);
  }

  public ProductView wholeView() {
    return viewWith(ChapterView::whole);
  }

  private ProductView viewWith(Function<Chapter, ChapterView> shown) {
    return new ProductView(
        productId,
        kind,
        title,
        description,
        amount,
        currency,
        published,
        chapters().stream().map(shown).toList(),
        createdAt(),
        taxRateId,
        stock,
        stockLeft().orElse(null),
        imageFileId,
        null,
        etag());
  }
}
