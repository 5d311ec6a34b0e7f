package io.tillhouse.catalog.file;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;

/**
 * A file in the API.
 *
 * @param size in bytes
 * @param contentType as its bytes show it, whatever its name says
 */
public record FileView(String id, String name, long size, String contentType, Instant createdAt)
    implements ApiObject {
  /** Whether it is a PNG, JPEG, GIF or WebP image. */
  @JsonIgnore
  public boolean isImage() {
    return contentType.startsWith("image/");
  }
}
