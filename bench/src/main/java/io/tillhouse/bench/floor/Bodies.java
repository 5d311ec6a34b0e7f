package io.tillhouse.bench.floor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Stores each request's body as one row. */
@Path("bodies")
@ApplicationScoped
@Transactional
public class Bodies {
  private final AtomicLong last = new AtomicLong();

  @PersistenceContext EntityManager entityManager;

  @POST
  public String store(String body) {
    entityManager.persist(new StoredBody(Long.toString(last.incrementAndGet()), body));
    return "{}";
  }

  @GET
  public String count() {
    return entityManager
        .createQuery("select count(b) from StoredBody b", Long.class)
        .getSingleResult()
        .toString();
  }
}
