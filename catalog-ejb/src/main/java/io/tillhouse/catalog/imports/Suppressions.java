package io.tillhouse.catalog.imports;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.admin.erasure.DataSubject;
import io.tillhouse.payments.admin.erasure.PersonalDataEraser;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.Select;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** The ids and addresses of erased customers, as hashes. */
@ApplicationScoped
class Suppressions extends CatalogRepository<Suppression> implements PersonalDataEraser {
  @Inject Tenants tenants;

  Suppressions() {
    super(Suppression.class, "suppression");
  }

  @Override
  public List<String> erase(DataSubject subject) {
    HmacUtils hash = hashFor(tenants.get(subject.tenant()));
    KnownCustomers.keysOf(subject.customerId(), subject.email())
        .map(hash::hmacHex)
        .filter(digest -> find(subject.tenant(), digest).isEmpty())
        .forEach(digest -> append(new Suppression(digest, subject.tenant())));
    return List.of();
  }

  /** Those of the keys, as {@link KnownCustomers#keysOf} makes them, that were erased. */
  Set<String> among(Tenant tenant, List<String> keys) {
    HmacUtils hash = hashFor(tenant);
    Map<String, String> byDigest =
        keys.stream().collect(Collectors.toMap(hash::hmacHex, key -> key, (first, same) -> first));
    return Lists.partition(List.copyOf(byDigest.keySet()), Select.MAX_IN_LIST).stream()
        .flatMap(some -> of(tenant.id()).where("r.id in ?", some).all().stream())
        .map(found -> requireNonNull(byDigest.get(found.id())))
        .collect(Collectors.toSet());
  }

  private static HmacUtils hashFor(Tenant tenant) {
    return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, "suppression " + tenant.referenceSalt());
  }
}
