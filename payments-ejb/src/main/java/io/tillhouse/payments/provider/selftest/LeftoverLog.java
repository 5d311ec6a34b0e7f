package io.tillhouse.payments.provider.selftest;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Commits each request before it is sent, and then the id of what it made. */
record LeftoverLog(CheckEnvironment environment) {
  <T> T track(
      Leftover.Kind kind, String key, Object request, Supplier<T> call, Function<T, String> idOf) {
    Leftover unanswered = new Leftover(kind, key, Json.write(request), null);
    if (environment.leftovers().stream().noneMatch(known -> known.key().equals(key))) {
      add(unanswered);
    }
    try {
      T made = call.get();
      replace(unanswered, List.of(unanswered.withId(idOf.apply(made))));
      return made;
    } catch (ProviderRefusal refusal) {
      replace(unanswered, List.of());
      throw refusal;
    }
  }

  void remove(Leftover undone) {
    replace(undone, List.of());
  }

  private void add(Leftover leftover) {
    replace(leftover, List.of(leftover));
  }

  private void replace(Leftover old, List<Leftover> with) {
    environment.changeLeftovers(
        all ->
            Stream.concat(all.stream().filter(each -> !each.equals(old)), with.stream())
                .distinct()
                .toList());
  }
}
