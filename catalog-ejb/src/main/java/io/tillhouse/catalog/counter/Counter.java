package io.tillhouse.catalog.counter;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.net.URI;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Adds up what a seller has pledged for each item sold, from the counter's creation until it is
 * closed.
 */
@Entity
public class Counter extends TenantEntity {
  public static final String ID_PREFIX = "ctr";

  /** Whether the counter still counts sales. A closed counter's total is final. */
  public enum Status {
    OPEN,
    CLOSED
  }

  private static final int TOKEN_BYTES = 16;

  /**
   * The secret part of the public page's address. The id cannot serve as the secret, because it is
   * derived from the time.
   */
  private String token;

  @Enumerated(EnumType.STRING)
  private Status status;

  private String name;
  private String itemNames;
  private long amountPerItem;
  private String currency;
  private @Nullable String message;
  private @Nullable Long goalAmount;
  private long itemCount;

  /** Stored as a running sum, because the amount per item can change while the counter is open. */
  private long totalAmount;

  /**
   * This is real time rather than business time, because it is compared with the provider's clock.
   */
  @SuppressWarnings("UnusedVariable")
  private Instant countsFrom;

  private @Nullable Instant closedAt;

  private long version;

  protected Counter() {}

  Counter(TenantId tenant, NewCounter request, BusinessClock clock) {
    super(Ids.next(ID_PREFIX), tenant, clock.now());
    this.token = HexFormat.of().formatHex(Crypto.randomBytes(TOKEN_BYTES));
    this.status = Status.OPEN;
    this.name = checkedName(request.name());
    this.itemNames = Json.write(ItemNames.of(request.itemNames()));
    this.amountPerItem = request.amountPerItem();
    this.currency = request.currency().toUpperCase(Locale.ROOT);
    this.message = request.message();
    this.goalAmount = request.goalAmount();
    this.countsFrom = clock.realNow();
  }

  /** Adds an order's matching lines to the totals, and returns the number of items added. */
  long count(List<LineItem> lines) {
    long items = itemNames().countIn(lines);
    totalAmount = Math.addExact(totalAmount, Math.multiplyExact(items, amountPerItem));
    itemCount += items;
    version++;
    return items;
  }

  void change(CounterChange change, Predicate<String> mentions) {
    if (status == Status.CLOSED) {
      throw Errors.INVALID_STATE.because("A closed counter cannot be changed.");
    }
    name = checkedName(requireNonNullElse(change.name(), name));
    amountPerItem = requireNonNullElse(change.amountPerItem(), amountPerItem);
    version++;
    if (mentions.test("item_names")) {
      itemNames = Json.write(ItemNames.of(change.itemNames()));
    }
    if (mentions.test("message")) {
      message = change.message();
    }
    if (mentions.test("goal_amount")) {
      goalAmount = change.goalAmount();
    }
  }

  void close(Instant now) {
    if (status == Status.OPEN) {
      status = Status.CLOSED;
      closedAt = now;
      version++;
    }
  }

  String token() {
    return token;
  }

  CounterView view(URI publicUrl) {
    return new CounterView(
        id(),
        publicUrl + "/counter/" + token,
        status,
        name,
        itemNames().names(),
        amountPerItem,
        currency,
        message,
        goalAmount,
        itemCount,
        totalAmount,
        createdAt(),
        closedAt,
        version);
  }

  private ItemNames itemNames() {
    return Json.read(itemNames, ItemNames.class);
  }

  private static String checkedName(String given) {
    String trimmed = ItemText.trim(given);
    if (trimmed.isEmpty()) {
      throw Errors.INVALID_FIELD.at("name", "name must not be blank");
    }
    return trimmed;
  }
}
