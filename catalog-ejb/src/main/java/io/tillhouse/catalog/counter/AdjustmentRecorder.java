package io.tillhouse.catalog.counter;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Stores why a counter's totals have moved, and tells the app. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class AdjustmentRecorder {
  @Inject CounterAdjustments adjustments;
  @Inject Events events;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** The data of {@code counter.adjusted}: the counter's fields, plus the adjustment. */
  record Adjusted(@JsonUnwrapped CounterView counter, AdjustmentView adjustment)
      implements ApiObject {
    @Override
    public String id() {
      return counter.id();
    }
  }

  AdjustmentView record(
      Counter counter, Counter.Move move, String reason, @Nullable String providerOrderId) {
    AdjustmentView adjustment =
        adjustments
            .add(new CounterAdjustment(counter, move, reason, providerOrderId, clock.now()))
            .view();
    events.publish(
        counter.tenant(),
        EventType.COUNTER_ADJUSTED,
        new Adjusted(counter.view(settings.publicUrl()), adjustment));
    return adjustment;
  }
}
