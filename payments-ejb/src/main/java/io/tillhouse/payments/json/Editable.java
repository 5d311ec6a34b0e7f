package io.tillhouse.payments.json;

import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Something that the API shows, and that people and apps can edit. */
public interface Editable {
  /**
   * The entity tag, without its quotes. It covers only what an edit can change, so background work
   * such as counting a sale never makes an editor's copy stale.
   */
  String etag();

  /** A tag that changes whenever one of the values does. */
  static String tagOf(@Nullable Object... values) {
    return DigestUtils.sha256Hex(Json.write(Arrays.asList(values))).substring(0, 32);
  }
}
