package io.tillhouse.h2;

import java.lang.reflect.Method;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Keeps the header of H2's file pointing at the latest commit.
 *
 * <p>After the process is killed, H2 looks for the latest commit at the end of the file, and along
 * a chain of chunks that starts at the header. Once H2 reuses freed space, it often writes a commit
 * where neither search finds it, and then opens the database without that commit. H2 has no public
 * way to write the header, so this class uses reflection.
 */
final class FileHeader {
  private static final Method WRITE = writeMethod();

  private FileHeader() {}

  static void update(MVStore store) {
    if (!store.isClosed() && store.getFileStore() instanceof RandomAccessStore file) {
      store.executeFilestoreOperation(() -> writeIfBehind(file));
    }
  }

  private static void writeIfBehind(RandomAccessStore file) {
    if (DataUtils.readHexLong(file.getStoreHeader(), "version", 0) < file.lastChunkVersion()) {
      try {
        WRITE.invoke(file);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("The header of H2's file could not be written", e);
      }
    }
  }

  private static Method writeMethod() {
    try {
      Method method = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("This version of H2 writes its header another way", e);
    }
  }
}
