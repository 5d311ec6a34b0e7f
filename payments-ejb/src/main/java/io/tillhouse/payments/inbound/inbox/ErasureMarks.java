package io.tillhouse.payments.inbound.inbox;

import com.google.common.collect.Lists;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The stored marks. */
@ApplicationScoped
public class ErasureMarks extends PaymentsRepository<ErasureMark> {
  @Inject BusinessClock clock;

  ErasureMarks() {
    super(ErasureMark.class, "mark");
  }

  /** Marks identifiers: our ids, a provider's ids or e-mail addresses. */
  public void mark(TenantId tenant, String erasureId, Collection<String> names) {
    names.stream()
        .distinct()
        .forEach(
            name ->
                store(tenant, erasureId, WebhookIdentifiers.digestOf(name), name.contains("@")));
  }

  /** Marks identifiers that are already hashed. We know a card's id only by its hash. */
  public void markHashed(TenantId tenant, String erasureId, Collection<String> digests) {
    digests.stream().distinct().forEach(digest -> store(tenant, erasureId, digest, false));
  }

  /**
   * Marks the identifier unless the erasure already has a mark for it. Returns whether it was new.
   */
  public boolean markIfNew(TenantId tenant, String erasureId, String name) {
    boolean isNew =
        !of(tenant)
            .with("digest", WebhookIdentifiers.digestOf(name))
            .with("erasureId", erasureId)
            .exists();
    if (isNew) {
      mark(tenant, erasureId, List.of(name));
    }
    return isNew;
  }

  public void dropGuessable(TenantId tenant, String erasureId) {
    of(tenant).with("erasureId", erasureId).with("guessable", true).all().forEach(this::remove);
  }

  /** Those of the digests that the erasure has a mark for. */
  Set<String> among(TenantId tenant, String erasureId, List<String> digests) {
    return Lists.partition(digests, Select.MAX_IN_LIST).stream()
        .flatMap(
            batch ->
                of(tenant)
                    .with("erasureId", erasureId)
                    .where("r.digest in ?", batch)
                    .all()
                    .stream())
        .map(ErasureMark::digest)
        .collect(Collectors.toSet());
  }

  boolean hasAny(TenantId tenant) {
    return of(tenant).exists();
  }

  /** Returns the id of an erasure that has a mark for any of the digests. */
  Optional<String> erasureOf(TenantId tenant, Collection<String> digests) {
    return Lists.partition(List.copyOf(digests), Select.MAX_IN_LIST).stream()
        .flatMap(batch -> of(tenant).where("r.digest in ?", batch).first("r.id").stream())
        .map(ErasureMark::erasureId)
        .findFirst();
  }

  private void store(TenantId tenant, String erasureId, String digest, boolean guessable) {
    entityManager().persist(new ErasureMark(tenant, erasureId, digest, guessable, clock.now()));
  }
}
