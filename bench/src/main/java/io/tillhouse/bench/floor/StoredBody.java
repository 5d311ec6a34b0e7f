package io.tillhouse.bench.floor;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A request's body. */
@Entity
@SuppressWarnings("UnusedVariable")
public class StoredBody {
  @Id private String id;

  @Column(length = 8192)
  private String body;

  protected StoredBody() {}

  StoredBody(String id, String body) {
    this.id = id;
    this.body = body;
  }
}
