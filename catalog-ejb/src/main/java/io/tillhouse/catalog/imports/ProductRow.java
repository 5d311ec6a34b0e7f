package io.tillhouse.catalog.imports;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.FileReading;
import io.tillhouse.catalog.imports.file.Prices;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductChange;
import io.tillhouse.catalog.product.ProductDetails;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.payments.money.CurrencyCode;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a row says about a product. Whatever is null is left as it is stored.
 *
 * @param namesPrice whether the row has a price, or says that the product has none
 */
record ProductRow(
    Product.@Nullable Kind kind,
    @Nullable String title,
    @Nullable String description,
    boolean namesPrice,
    @Nullable Long amount,
    @Nullable String currency,
    @Nullable Boolean published) {
  /** Square's own export says this of an item whose price is set at the till. */
  static final String VARIABLE = "variable";

  private static final Set<String> NO_PRICE = Set.of(VARIABLE, "none");
  private static final Map<String, Product.Kind> KINDS =
      Map.of(
          "course", Product.Kind.COURSE,
          "コース", Product.Kind.COURSE,
          "講座", Product.Kind.COURSE,
          "item", Product.Kind.ITEM,
          "商品", Product.Kind.ITEM);
  private static final Set<String> YES = Set.of("true", "yes", "y", "1", "はい", "公開");
  private static final Set<String> NO = Set.of("false", "no", "n", "0", "いいえ", "非公開");

  /**
   * Reads a row.
   *
   * @param storedCurrency that of the price in a row that names none
   */
  static ProductRow read(Row row, @Nullable String storedCurrency, @Nullable FileReading reading) {
    String currency = currencyIn(row);
    String price = row.word(Column.PRICE);
    Long amount = null;
    if (price != null && !NO_PRICE.contains(price)) {
      String code = currency == null ? storedCurrency : currency;
      if (code == null) {
        throw Column.CURRENCY.refuse("is required for a new product.");
      }
      amount =
          Prices.read(
                  row,
                  Currency.getInstance(code),
                  reading == null ? null : reading.decimalMark(),
                  reading != null && reading.decimalMarkInferred())
              .amount();
    }
    return new ProductRow(
        kindIn(row),
        row.text(Column.TITLE),
        row.text(Column.DESCRIPTION),
        price != null,
        amount,
        currency,
        publishedIn(row));
  }

  ProductDetails asNewProduct() {
    if (title == null || currency == null) {
      throw (title == null ? Column.TITLE : Column.CURRENCY)
          .refuse("is required for a new product.");
    }
    if (!namesPrice) {
      throw Column.PRICE.refuse("is required for a new product. Write none if it is not for sale.");
    }
    return new ProductDetails(
        requireNonNullElse(kind, Product.Kind.ITEM),
        title,
        description,
        amount,
        currency,
        requireNonNullElse(published, true),
        null,
        null,
        null,
        null);
  }

  ProductChange asChangeTo(ProductView stored) {
    if (currency != null
        && !currency.equals(stored.currency())
        && !namesPrice
        && stored.amount() != null) {
      throw Column.PRICE.refuse(
          "is required, because the currency changes from " + stored.currency() + ".");
    }
    return new ProductChange(
        kind, title, description, amount, currency, published, null, null, null, null);
  }

  /** For the fields of a {@link ProductChange} in which null is a value. */
  boolean mentions(String field) {
    return (field.equals("amount") && namesPrice)
        || (field.equals("description") && description != null);
  }

  private static @Nullable String currencyIn(Row row) {
    String word = row.word(Column.CURRENCY);
    if (word == null) {
      return null;
    }
    // A sign such as $ or ¥ stands for several currencies.
    String code = Map.of("円", "jpy", "€", "eur").getOrDefault(word, word);
    if (!CurrencyCode.Check.isMoney(code)) {
      throw Column.CURRENCY.refuse("must be a three-letter code, such as USD.");
    }
    return code.toUpperCase(Locale.ROOT);
  }

  private static Product.@Nullable Kind kindIn(Row row) {
    String word = row.word(Column.KIND);
    if (word != null && !KINDS.containsKey(word)) {
      throw Column.KIND.refuse("must be course or item.");
    }
    return word == null ? null : KINDS.get(word);
  }

  private static @Nullable Boolean publishedIn(Row row) {
    String word = row.word(Column.PUBLISHED);
    if (word != null && !YES.contains(word) && !NO.contains(word)) {
      throw Column.PUBLISHED.refuse("must be true or false.");
    }
    return word == null ? null : YES.contains(word);
  }
}
