package io.tillhouse.h2;

import java.lang.reflect.Field;
import org.h2.mvstore.MVStore;

/**
 * Removes H2's own handler of failed writes, which has two faults.
 *
 * <p>It takes the database's monitor while it holds the store's lock. A reader that notices the
 * failure takes them in the other order, and both then wait for ever. It also hands the failure to
 * whichever session commits next, as a general error.
 *
 * <p>Without it H2 still closes the file, and {@link WriteLockHolder} shuts the database down. H2
 * has no public way to change the handler, so this class uses reflection.
 */
final class FailureHandler {
  private FailureHandler() {}

  static void removeFrom(MVStore store) {
    try {
      Field handler = MVStore.class.getField("backgroundExceptionHandler");
      handler.setAccessible(true);
      handler.set(store, null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of H2 handles a failed write another way", e);
    }
  }
}
