package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Rail;
import java.util.List;

/** A way to send the money, as the pages offer it. */
public final class CorridorDisplay {
  private final Corridor corridor;

  /** A mobile money operator. */
  public record Network(String code, String name, boolean chosen) {}

  CorridorDisplay(Corridor corridor) {
    this.corridor = corridor;
  }

  public String getCountry() {
    return corridor.country();
  }

  public String getRail() {
    return corridor.rail().name();
  }

  public boolean isByPhone() {
    return corridor.rail() == Rail.MOMO;
  }

  public String getName() {
    return switch (corridor.rail()) {
      case BANK -> "bank transfer";
      case MOMO -> "mobile money";
      case EFT -> "instant EFT";
    };
  }

  public String getAdvice() {
    return switch (corridor.rail()) {
          case BANK -> "You get an account number to send the money to.";
          case MOMO -> "You get a request on your phone to approve.";
          case EFT -> "You get a link on which to sign in to your bank.";
        }
        + " It is open for "
        + BuyerText.minutes(corridor.lifetime())
        + ", and until then you cannot pay another way.";
  }

  /** The networks to choose from. A form that is rendered again keeps the buyer's choice. */
  public List<Network> getNetworks() {
    String chosen =
        Navigation.given("network").orElse(requireNonNullElse(corridor.usualNetwork(), ""));
    return corridor.networks().stream()
        .map(code -> new Network(code, BuyerText.network(code), code.equals(chosen)))
        .toList();
  }
}
