package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The log of attempts. */
@ApplicationScoped
public class Attempts extends PaymentsRepository<Attempt> {
  Attempts() {
    super(Attempt.class, "attempt");
  }

  Map<String, List<AttemptView>> byDelivery(TenantId tenant, List<String> deliveryIds) {
    return of(tenant).where("r.deliveryId in ?", deliveryIds).all().stream()
        .sorted(Comparator.comparingInt(Attempt::ordinal))
        .map(Attempt::view)
        .collect(Collectors.groupingBy(AttemptView::deliveryId));
  }

  List<Attempt> ofDeliveries(TenantId tenant, List<String> deliveryIds) {
    return of(tenant).where("r.deliveryId in ?", deliveryIds).all();
  }

  List<Attempt> ofDelivery(Delivery delivery) {
    return of(delivery.tenant()).with("deliveryId", delivery.id()).all();
  }

  public Page<AttemptView> failed(
      TenantId tenant,
      @Nullable String eventId,
      @Nullable String endpointId,
      PageRequest pageRequest) {
    return of(tenant)
        .where("r.error <> ?", "")
        .filter("eventId", eventId)
        .filter("endpointId", endpointId)
        .page(pageRequest, Attempt::id)
        .map(Attempt::view);
  }
}
