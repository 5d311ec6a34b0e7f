package io.tillhouse.catalog.imports.file;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Bounds what a parser reads for one piece of a file. The parsers hold a whole row or cell in
 * memory, at many times its size in the file.
 */
final class RationedInput extends ProxyInputStream {
  private static final int RATION = 1 << 20;

  private long total;
  private long pieceBegan;

  RationedInput(InputStream input) {
    super(input);
  }

  void beginPiece() {
    pieceBegan = total;
  }

  long total() {
    return total;
  }

  @Override
  protected void afterRead(int count) {
    total += Math.max(count, 0);
    if (total - pieceBegan > RATION) {
      throw FileErrors.unreadable(
          "has a row or a cell of over 1 MiB. In a CSV file, look for a quote that is never closed.");
    }
  }
}
