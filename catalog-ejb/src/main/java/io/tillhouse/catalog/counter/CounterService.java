package io.tillhouse.catalog.counter;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Makes, changes, closes and shows counters. */
@Stateless
public class CounterService {
  @Inject Counters counters;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  public CounterView create(TenantId tenant, NewCounter request) {
    return view(counters.add(new Counter(tenant, request, clock)));
  }

  public Page<CounterView> list(TenantId tenant, PageRequest pageRequest) {
    return counters.list(tenant, pageRequest).map(this::view);
  }

  public CounterView get(TenantId tenant, String id) {
    return view(counters.get(tenant, id));
  }

  /**
   * Changes the fields that are given.
   *
   * @param mentions tests whether the request contains an optional field, even as null. It takes
   *     the field's name in the API.
   */
  public CounterView change(
      TenantId tenant, String id, CounterChange change, Predicate<String> mentions) {
    Counter counter = counters.lock(tenant, id);
    counter.change(change, mentions);
    return view(counter);
  }

  /** Closing a closed counter changes nothing. */
  public CounterView close(TenantId tenant, String id) {
    Counter counter = counters.lock(tenant, id);
    counter.close(clock.now());
    return view(counter);
  }

  /**
   * Returns the counters for public pages, keyed by the token in each page's address. It runs one
   * query.
   */
  public Map<String, CounterView> byToken(Set<String> tokens) {
    return counters.withTokens(tokens).stream()
        .collect(Collectors.toMap(Counter::token, this::view));
  }

  /** Returns the tenant that owns the counter with this page token. */
  public TenantId ownerOf(String token) {
    return counters.withTokens(Set.of(token)).get(0).tenant();
  }

  private CounterView view(Counter counter) {
    return counter.view(settings.publicUrl());
  }
}
