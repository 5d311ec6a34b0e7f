package io.tillhouse.catalog.imports.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Checks a workbook before fastexcel opens it. That library keeps every shared string in memory,
 * and allocates up to whatever column or string a cell names, so a small file could fill the heap.
 */
final class WorkbookLimits {
  static final long MAX_UNPACKED = 128 << 20;
  private static final int MAX_PARTS = 10_000;
  private static final int MAX_COLUMNS = 16_384;

  /** For the shared strings, styles and whatever else is not in a row. */
  private static final int MAX_KEPT_BYTES = 40 << 20;

  /** Every row takes as long as the widest, even if its cells are empty. */
  private static final long MAX_GRID = 200_000_000;

  private static final int MAX_STRINGS = 1_000_000;
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

  private final XMLInputFactory xml = new InputFactoryImpl();
  private long unpacked;
  private long kept;
  private int strings;
  private long rows;
  private int widest = 16;

  private WorkbookLimits() {
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  static void check(byte[] file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.size() > MAX_PARTS) {
        throw FileErrors.damagedWorkbook();
      }
      // The declared sizes refuse an honest file at once. They may lie, so bytes are counted too.
      requireUnpacksWithin(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
      WorkbookLimits limits = new WorkbookLimits();
      for (ZipArchiveEntry part : parts) {
        try (RationedInput input = new RationedInput(zip.getInputStream(part))) {
          limits.checkPart(input);
          limits.unpacked += input.total();
        }
      }
    }
  }

  private void checkPart(RationedInput input) {
    try {
      XMLStreamReader reader = xml.createXMLStreamReader(input);
      while (reader.hasNext()) {
        long before = input.total();
        reader.next();
        String element = reader.isStartElement() ? reader.getLocalName() : "";
        if (element.equals("row")) {
          rows++;
          checkRow(reader);
        } else {
          if (element.equals("si")) {
            strings++;
          }
          kept += input.total() - before;
        }
        if (!element.isEmpty()) {
          input.beginPiece();
        }
        requireUnpacksWithin(unpacked + input.total());
        if (strings > MAX_STRINGS || kept > MAX_KEPT_BYTES || rows * widest > MAX_GRID) {
          throw FileErrors.tooLarge("unpacks to more than an import can hold.");
        }
      }
    } catch (XMLStreamException notXml) {
      // A picture, which is never read. Or a damaged part, of which no more can be read than this.
    }
  }

  private void checkRow(XMLStreamReader reader) throws XMLStreamException {
    boolean isShared = false;
    int cells = 0;
    for (reader.next(); !(reader.isEndElement() && is(reader, "row")); reader.next()) {
      if (!reader.isStartElement()) {
        continue;
      }
      if (is(reader, "c")) {
        String address = reader.getAttributeValue(null, "r");
        require(++cells <= MAX_COLUMNS && (address == null || ADDRESS.matcher(address).matches()));
        widest = Math.max(widest, address == null ? cells : new CellAddress(address).getColumn());
        isShared = "s".equals(reader.getAttributeValue(null, "t"));
      } else if (is(reader, "v") && isShared) {
        String index = reader.getElementText();
        require(index.isEmpty() || Integer.parseInt(index) < MAX_STRINGS);
      } else {
        require(!is(reader, "si") && !is(reader, "row"));
      }
    }
  }

  private static boolean is(XMLStreamReader reader, String element) {
    return reader.getLocalName().equals(element);
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw FileErrors.damagedWorkbook();
    }
  }

  private static void requireUnpacksWithin(long bytes) {
    if (bytes > MAX_UNPACKED) {
      throw FileErrors.tooLarge("unpacks to more than 128 MiB.");
    }
  }
}
