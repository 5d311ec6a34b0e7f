package io.tillhouse.sandbox.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that decide how the sandbox behaves for one seller. */
public final class Preferences {
  private static final String PAGE_SIZE = "page_size";
  private static final String LIST_LAG = "list_lag";
  private static final String EMPTY_PAGES = "empty_pages";
  private static final String MANUAL_REFUNDS = "manual_refunds";
  private static final String FEES_ON_BUYER = "fees_on_buyer";
  private static final String VERIFICATION_REQUIRED = "verification_required";
  private static final String APPLE_PAY = "apple_pay";

  private final Table<Boolean> flags;
  private final Table<Long> numbers;
  private final List<String> known;

  public Preferences(Store store, Class<? extends Enum<?>> switches) {
    known = Stream.of(switches.getEnumConstants()).map(each -> each.name()).toList();
    flags = store.table("flag", Boolean.class);
    numbers = store.table("number", Long.class);
  }

  /**
   * Changes only the settings that the request names. A switch that is named individually overrides
   * {@code all_switches}.
   */
  public void update(Fields request) {
    Map<String, Boolean> changes = new HashMap<>();

    if (request.has("all_switches")) {
      known.forEach(name -> changes.put(name, request.flag("all_switches", false)));
    }
    Fields switches = request.object("switches").orElseGet(() -> Fields.of(Json.object()));
    for (String name : switches.names()) {
      if (!known.contains(name)) {
        throw switches.refuse(name, "INVALID_ENUM_VALUE", "Expected one of " + known + ".");
      }
      changes.put(name, switches.flag(name, false));
    }
    Stream.of(EMPTY_PAGES, MANUAL_REFUNDS, FEES_ON_BUYER, VERIFICATION_REQUIRED, APPLE_PAY)
        .filter(request::has)
        .forEach(name -> changes.put(name, request.flag(name, false)));
    Optional<Duration> lag = request.duration(LIST_LAG);
    request.number(PAGE_SIZE, 1, 100).ifPresent(size -> numbers.put(PAGE_SIZE, size));
    lag.ifPresent(duration -> numbers.put(LIST_LAG, duration.toMillis()));
    changes.forEach(flags::put);
  }

  /** The most items that a page holds, whatever limit the client asks for. */
  public int pageSize() {
    return numbers.find(PAGE_SIZE).orElse(100L).intValue();
  }

  /** How long a new payment or refund stays out of its list. */
  public Duration listLag() {
    return Duration.ofMillis(numbers.find(LIST_LAG).orElse(0L));
  }

  /** Whether an empty page, with a cursor, comes between any two pages of a list. */
  public boolean emptyPages() {
    return flag(EMPTY_PAGES);
  }

  /** Whether a refund stays pending until it is settled through the control API. */
  public boolean manualRefunds() {
    return flag(MANUAL_REFUNDS);
  }

  /** Whether Paystack adds its fee to what the buyer pays. */
  public boolean feesOnBuyer() {
    return flag(FEES_ON_BUYER);
  }

  /** Whether Square needs 3-D Secure for a card, as it does for a seller in Europe or Japan. */
  public boolean verificationRequired() {
    return flag(VERIFICATION_REQUIRED);
  }

  /** Whether {@code square.js} acts as in a browser that has Apple Pay. */
  public boolean applePay() {
    return flag(APPLE_PAY);
  }

  public ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put(PAGE_SIZE, pageSize())
            .put(LIST_LAG, listLag().toString())
            .put(EMPTY_PAGES, emptyPages())
            .put(MANUAL_REFUNDS, manualRefunds())
            .put(FEES_ON_BUYER, feesOnBuyer())
            .put(VERIFICATION_REQUIRED, verificationRequired())
            .put(APPLE_PAY, applePay());
    ObjectNode switches = json.putObject("switches");
    known.forEach(name -> switches.put(name, flag(name)));
    return json;
  }

  public boolean isOn(Enum<?> behaviour) {
    return flag(behaviour.name());
  }

  private boolean flag(String name) {
    return flags.find(name).orElse(false);
  }
}
