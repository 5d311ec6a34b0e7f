package io.tillhouse.catalog.imports.file;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import io.tillhouse.payments.problem.Refusal;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A text file, split at one separator. */
final class CsvSheet implements Sheet {
  private static final String SEPARATORS = ",;\t|";

  /** Excel obeys such a first line, and does not show it as a row. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=.(\\r\\n|\\r|\\n)");

  private final byte[] file;
  private final Charset charset;
  private final char separator;

  private CsvSheet(byte[] file, Charset charset, char separator) {
    this.file = file;
    this.charset = charset;
    this.separator = separator;
  }

  char separator() {
    return separator;
  }

  Charset charset() {
    return charset;
  }

  /** The header shows which of these is right. */
  static List<Sheet> withEachSeparator(byte[] file, Charset charset) {
    return SEPARATORS.chars().<Sheet>mapToObj(c -> new CsvSheet(file, charset, (char) c)).toList();
  }

  @Override
  public Stream<Line> lines() {
    RationedInput input = new RationedInput(new ByteArrayInputStream(file));
    Iterator<CSVRecord> records = recordsIn(input);
    return Streams.stream(
        new AbstractIterator<Line>() {
          private int number;

          @Override
          protected @Nullable Line computeNext() {
            input.beginPiece();
            number++;
            try {
              return records.hasNext()
                  ? new Line(number, records.next().stream().map(Cell::of).toList())
                  : endOfData();
            } catch (UncheckedIOException e) {
              throw refusalFor(e.getCause(), number);
            }
          }
        });
  }

  private Iterator<CSVRecord> recordsIn(InputStream input) {
    BufferedReader text = new BufferedReader(new InputStreamReader(input, charset.newDecoder()));
    try {
      skipPreamble(text);
      return CSVFormat.DEFAULT
          .builder()
          .setDelimiter(separator)
          .setIgnoreEmptyLines(false)
          .setIgnoreSurroundingSpaces(true)
          .setTrailingData(true)
          .get()
          .parse(text)
          .iterator();
    } catch (IOException e) {
      throw refusalFor(e, 1);
    }
  }

  private static void skipPreamble(BufferedReader text) throws IOException {
    char[] start = new char[8];
    text.mark(start.length);
    String read = new String(start, 0, Math.max(0, text.read(start)));
    int mark = read.startsWith("\uFEFF") ? 1 : 0;
    Matcher line = SEPARATOR_LINE.matcher(read).region(mark, read.length());
    text.reset();
    IOUtils.skipFully(text, line.lookingAt() ? line.end() : mark);
  }

  private Refusal refusalFor(@Nullable IOException failure, int row) {
    return FileErrors.unreadable(
        failure instanceof CharacterCodingException
            ? "is not text in %s. Save it as UTF-8 CSV or as XLSX, or name its encoding with the option encoding."
                .formatted(charset.name())
            : "has a quote in row %d that is never closed.".formatted(row));
  }
}
