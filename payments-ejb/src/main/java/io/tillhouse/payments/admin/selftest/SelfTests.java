package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored self-tests. */
@ApplicationScoped
public class SelfTests extends PaymentsRepository<SelfTest> {
  SelfTests() {
    super(SelfTest.class, "self-test");
  }

  public SelfTestView view(TenantId tenant, String id) {
    return get(tenant, id).view();
  }

  /** For the operator, who may read any tenant's. */
  public SelfTestView viewOfAnyTenant(String id) {
    return ofAnyTenant().with("id", id).one().orElseThrow(this::notFound).view();
  }

  /** A null tenant lists those of every tenant. */
  public Page<SelfTestView> list(@Nullable TenantId tenant, PageRequest pageRequest) {
    return (tenant == null ? ofAnyTenant() : of(tenant))
        .page(pageRequest, SelfTest::id)
        .map(SelfTest::view);
  }

  Optional<SelfTest> running(TenantId tenant) {
    return of(tenant).where("r.finishedAt is null").one();
  }

  /** There is at most one, because each new self-test takes the leftovers over. */
  Optional<SelfTest> lockWithLeftovers(TenantId tenant) {
    return of(tenant).where("r.sealedLeftovers is not null").locked().one();
  }
}
