package io.tillhouse.payments.admin.selftest;

import com.google.common.collect.Maps;
import io.tillhouse.payments.provider.selftest.Leftover;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What a self-test has yet to undo, by the id of the account. What its cleanup cannot undo passes
 * to the tenant's next self-test.
 */
record LeftoversByAccount(Map<String, List<Leftover>> byAccount) {
  static final LeftoversByAccount NONE = new LeftoversByAccount(Map.of());

  /** Something that can never be undone must not fail every later self-test. */
  private static final Duration TRIED_FOR = Duration.ofDays(1);

  LeftoversByAccount {
    byAccount = Map.copyOf(Maps.filterValues(byAccount, list -> !list.isEmpty()));
  }

  List<Leftover> on(String accountId) {
    return byAccount.getOrDefault(accountId, List.of());
  }

  LeftoversByAccount changed(String accountId, UnaryOperator<List<Leftover>> change) {
    Map<String, List<Leftover>> all = new HashMap<>(byAccount);
    all.put(accountId, change.apply(on(accountId)));
    return new LeftoversByAccount(all);
  }

  LeftoversByAccount stillWorthTrying(Instant realNow) {
    Predicate<Leftover> recent = leftover -> leftover.madeAt().plus(TRIED_FOR).isAfter(realNow);
    return new LeftoversByAccount(
        Maps.transformValues(byAccount, list -> list.stream().filter(recent).toList()));
  }
}
