package io.tillhouse.payments.provider;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.money.Money;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinkRequestTest {
  private final LinkRequest full =
      new LinkRequest(
          "k0",
          "L",
          "chk",
          "Course",
          new Money(1, "USD"),
          Map.of("a", "b"),
          "note",
          "https://example.com",
          "u@example.com",
          "C");

  @Test
  void whatTheProviderNamesIsGivenUpFirst() {
    LinkRequest next = full.plainer(ProviderRefusal.Objection.EMAIL, "k1").orElseThrow();

    assertThat(next.buyerEmail()).isNull();
    assertThat(next.customerId()).isEqualTo("C");
    assertThat(next.key()).isEqualTo("k1");
  }

  @Test
  void theWayBackGoesLastAndThePriceNever() {
    List<LinkRequest> tries =
        Stream.iterate(
                full,
                Objects::nonNull,
                request -> request.plainer(ProviderRefusal.Objection.OTHER, "k").orElse(null))
            .toList();

    assertThat(tries)
        .extracting(request -> request.redirectUrl() != null)
        .containsExactly(true, true, true, false);
    assertThat(tries).extracting(LinkRequest::price).containsOnly(full.price());
  }

  @Test
  void refusedCredentialsAreNoNicety() {
    assertThat(full.plainer(ProviderRefusal.Objection.CREDENTIALS, "k1")).isEmpty();
  }
}
