package io.tillhouse.catalog.coupon;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.pricing.Discount;
import io.tillhouse.payments.money.pricing.ListedItem;
import io.tillhouse.payments.money.pricing.Percent;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A code that takes a percentage or an amount off an order. Its row's lock guards its limits. */
@Entity
public class Coupon extends TenantEntity {
  private static final Instant LATEST_EXPIRY = Instant.parse("9999-01-01T00:00:00Z");

  private String code;
  private @Nullable String percentOff;
  private @Nullable Long amountOff;
  private @Nullable String currency;
  private String productIds = "[]";
  private @Nullable Integer maxRedemptions;
  private boolean oncePerCustomer;
  private @Nullable Instant expiresAt;
  private @Nullable Integer periods;
  private boolean active = true;
  private int held;
  private int redeemed;
  private long version;

  protected Coupon() {}

  Coupon(TenantId tenant, String typedCode, CouponDetails details, Instant now) {
    super(Ids.next("cpn"), tenant, now);
    this.code = normalize(typedCode);
    if (!code.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,63}")) {
      throw Errors.INVALID_FIELD.at("code", "code must be 1 to 64 letters, digits or _ . -");
    }
    apply(details, field -> true);
  }

  /** The code as it is stored, whatever its letter case, width and surrounding spaces. */
  public static String normalize(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT);
  }

  /** Changes the fields that the request mentions, and returns whether anything changed. */
  boolean revise(CouponDetails details, Predicate<String> mentions) {
    String before = view().etag();
    apply(details, mentions);
    if (view().etag().equals(before)) {
      return false;
    }
    version++;
    return true;
  }

  /** The discount on these items, or a refusal that says why the coupon does not apply. */
  Discount discountOn(List<ListedItem> items, String orderCurrency, Instant now) {
    Discount discount =
        new Discount(
            code,
            percentOff == null ? null : Percent.of(percentOff),
            requireNonNullElse(amountOff, 0L),
            Set.copyOf(productIds()));
    if (!active) {
      throw invalid("is switched off");
    }
    if (expiresAt != null && !now.isBefore(expiresAt)) {
      throw invalid("has expired");
    }
    if (currency != null && !currency.equals(orderCurrency)) {
      throw invalid("is only for prices in " + currency);
    }
    if (items.stream().noneMatch(item -> discount.covers(item.productId()))) {
      throw invalid("is not for these products");
    }
    return discount;
  }

  /**
   * Why a customer cannot have a further use, if a limit is reached.
   *
   * @param theirs how many uses the customer has
   * @param freed how many of those are left out of the count
   */
  Optional<Refusal> limitFor(int theirs, int freed) {
    if (oncePerCustomer && theirs > freed) {
      return Optional.of(
          CatalogErrors.COUPON_EXHAUSTED.at(
              "coupon", "The customer has already used the coupon " + code + "."));
    }
    return maxRedemptions != null && held + redeemed - freed >= maxRedemptions
        ? Optional.of(
            CatalogErrors.COUPON_EXHAUSTED.at("coupon", "The coupon " + code + " is used up."))
        : Optional.empty();
  }

  void markHeld() {
    held++;
    version++;
  }

  void markReleased() {
    held--;
    version++;
  }

  void markRedeemed() {
    held--;
    redeemed++;
    version++;
  }

  public CouponView view() {
    return new CouponView(
        code,
        code,
        percentOff == null ? null : new BigDecimal(percentOff),
        amountOff,
        currency,
        productIds(),
        maxRedemptions,
        oncePerCustomer,
        expiresAt,
        periods,
        active,
        redeemed,
        held,
        createdAt(),
        version);
  }

  private void apply(CouponDetails details, Predicate<String> mentions) {
    applyReduction(details);
    if (mentions.test("product_ids")) {
      productIds =
          Json.write(
              requireNonNullElse(details.productIds(), List.<String>of()).stream()
                  .distinct()
                  .toList());
    }
    if (mentions.test("expires_at")) {
      Instant end = details.expiresAt();
      if (end != null && (end.isBefore(Instant.EPOCH) || end.isAfter(LATEST_EXPIRY))) {
        throw Errors.INVALID_FIELD.at("expires_at", "expires_at must be in the years 1970 to 9998");
      }
      expiresAt = end == null ? null : end.truncatedTo(ChronoUnit.MILLIS);
    }
    maxRedemptions = mentions.test("max_redemptions") ? details.maxRedemptions() : maxRedemptions;
    periods = mentions.test("periods") ? details.periods() : periods;
    oncePerCustomer = requireNonNullElse(details.oncePerCustomer(), oncePerCustomer);
    active = requireNonNullElse(details.active(), active);
  }

  /** A percentage replaces an amount, and an amount a percentage. */
  private void applyReduction(CouponDetails details) {
    Object percent = details.percentOff();
    if (percent != null) {
      Fields.absent("amount_off", details.amountOff(), "with percent_off");
      Fields.absent("currency", details.currency(), "with percent_off");
      percentOff = Percent.parse("percent_off", percent).text();
      amountOff = null;
      currency = null;
      if (percentOff.equals("0")) {
        throw Errors.INVALID_FIELD.at("percent_off", "percent_off must be more than 0");
      }
    } else if (details.amountOff() != null || details.currency() != null) {
      amountOff = Fields.required("amount_off", details.amountOff(), "with currency");
      String given = details.currency() == null ? currency : details.currency();
      currency = Fields.required("currency", given, "with amount_off").toUpperCase(Locale.ROOT);
      percentOff = null;
    } else if (amountOff == null) {
      Fields.required("percent_off", percentOff, "without amount_off");
    }
  }

  private List<String> productIds() {
    return List.of(Json.read(productIds, String[].class));
  }

  private Refusal invalid(String why) {
    return CatalogErrors.COUPON_INVALID.at("coupon", "The coupon " + code + " " + why + ".");
  }
}
