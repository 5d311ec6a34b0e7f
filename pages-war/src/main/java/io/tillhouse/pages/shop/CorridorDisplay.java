package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Rail;
import java.util.List;
import java.util.Locale;

/** A way to send the money, as the pages offer it. */
public final class CorridorDisplay {
  private final Corridor corridor;
  private final BuyerText text;

  /** A mobile money operator. */
  public record Network(String code, String name, boolean chosen) {}

  CorridorDisplay(Corridor corridor, BuyerText text) {
    this.corridor = corridor;
    this.text = text;
  }

  /** The value of its button, which {@link CheckoutForm} reads. */
  public String getWay() {
    return corridor.country() + " " + corridor.rail().name();
  }

  public boolean isByPhone() {
    return corridor.rail() == Rail.MOMO;
  }

  public String getName() {
    return text.about("rail.name", corridor.rail());
  }

  public String getAdvice() {
    return text.sentences(
        text.about("rail.advice", corridor.rail()),
        text.of("rail.open-for", text.minutes(corridor.lifetime())));
  }

  /** The networks to choose from. A form that is rendered again keeps the buyer's choice. */
  public List<Network> getNetworks() {
    String chosen =
        Navigation.given("network").orElse(requireNonNullElse(corridor.usualNetwork(), ""));
    return corridor.networks().stream()
        .map(code -> new Network(code, nameOf(code), code.equals(chosen)))
        .toList();
  }

  /** The name by which customers know an operator. */
  private static String nameOf(String network) {
    return switch (network) {
      case "mpesa" -> "M-Pesa";
      case "atl" -> "Airtel";
      case "vod" -> "Telecel (Vodafone)";
      default -> network.toUpperCase(Locale.ROOT);
    };
  }
}
