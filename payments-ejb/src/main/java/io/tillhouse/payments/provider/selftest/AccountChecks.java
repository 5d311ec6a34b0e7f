package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.require;

import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks of the credentials, and of what they may do. */
public final class AccountChecks {
  public static final Check CREDENTIALS =
      new Check(
          "credentials",
          "The credentials",
          "The provider accepts them, for the account that was saved, and that account takes cards.",
          "No sale could be made, or it would go to another account.",
          AccountChecks::credentials);

  public static final Check SCOPES =
      new Check(
          "scopes",
          "Permission to read",
          "The credentials can list payments, refunds, disputes and payouts.",
          "A payment, refund or dispute whose webhook is lost would never be found, or payouts would not be booked.",
          AccountChecks::scopes);

  private AccountChecks() {}

  private static String credentials(TestAccount account) {
    Gateway.Merchant found = account.gateway().identify();
    require(found.takesCards(), "The location is inactive, or does not take cards.");
    account
        .savedMerchant()
        .ifPresent(
            saved ->
                require(
                    isSameAccount(saved, found),
                    "They are for %s, and were saved for %s.".formatted(name(found), name(saved))));
    return "They are accepted, for " + name(found) + ".";
  }

  private static boolean isSameAccount(Gateway.Merchant saved, Gateway.Merchant found) {
    return saved.id().equals(found.id())
        && saved.locationId().equals(found.locationId())
        && saved.currency().equals(found.currency());
  }

  private static String name(Gateway.Merchant merchant) {
    return (merchant.id().isEmpty()
            ? "an account"
            : "merchant %s at location %s".formatted(merchant.id(), merchant.locationId()))
        + " in "
        + merchant.currency();
  }

  private static String scopes(TestAccount account) {
    Gateway gateway = account.gateway();
    String location = account.location();
    Instant since = account.environment().now().minus(TestAccount.CLOCK_MARGIN);
    List<String> refused =
        Stream.<Runnable>of(
                () -> gateway.eachPaymentChangedSince(since, location, payment -> {}),
                () -> gateway.eachRefundChangedSince(since, refund -> {}),
                () -> gateway.eachDispute(dispute -> {}),
                () -> gateway.eachPayoutSentSince(since, location, payout -> {}))
            .flatMap(read -> failureOf(read).stream())
            .toList();
    require(refused.isEmpty(), String.join(". ", refused));
    return "All four lists were read.";
  }

  private static Optional<String> failureOf(Runnable read) {
    try {
      read.run();
      return Optional.empty();
    } catch (ProviderRefusal | OutcomeUnknown e) {
      if (e instanceof ProviderRefusal refusal && refusal.endsAllAccess()) {
        throw refusal;
      }
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
