package io.tillhouse.catalog.imports.file;

import static io.tillhouse.catalog.imports.file.ImportFileTest.rowsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XLSX files, sound and otherwise. */
class WorkbookTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          42                 | 00000                     | 00042
          1234567            | 000-0000                  | 123-4567
          42                 | "C-"000                   | C-042
          1000               | General                   | 1000
          19.989999999999998 | 0.00                      | 19.99
          1234.5             | #,##0.00\\ [$€-407]       | €1234.5
          12.5               | "R$"\\ #,##0.00           | R$12.5
          1200               | #,##0"円"                 | 円1200
          12                 | [$-409]#,##0.00;[Red]0.00 | 12
          0.5                | 0%                        | 50%
          12345678901234567  | 0                         | 1.23456789012346E+16
          45322              | dd/mm/yyyy                | 2024-01-31T00:00
          45322.375          | yyyy"年"m"月"d"日" h:mm   | 2024-01-31T09:00
          """)
  void aNumberIsReadAsItsFormatShowsIt(BigDecimal number, String format, String text)
      throws IOException {
    byte[] file =
        workbook(
            book -> {
              Worksheet sheet = products(book, "Prices");
              sheet.value(5, 0, number);
              sheet.style(5, 0).format(format).set();
            });

    Row row = rowsOf(read(file, null)).get(0);

    assertThat(row.number()).isEqualTo(6);
    assertThat(row.text(Column.ID)).isEqualTo(text);
  }

  @Test
  void aNumericPriceIsNeverAmbiguous() throws IOException {
    Row row =
        rowsOf(read(workbook(book -> products(book, "Prices").value(3, 1, 1.234)), null)).get(0);

    assertThat(Prices.read(row, Currency.getInstance("KWD"), DecimalMark.COMMA, false).amount())
        .isEqualTo(1234);
  }

  @Test
  void findsTheSheetWithTheColumnsAndDoesNotChooseBetweenTwo() throws IOException {
    byte[] one =
        workbook(
            book -> {
              book.newWorksheet("Read me").value(0, 0, "Notes");
              products(book, "Prices");
            });
    byte[] two = workbook(book -> Stream.of("2023", "2024").forEach(name -> products(book, name)));

    assertThat(read(one, null).reading().sheet()).isEqualTo("Prices");
    assertThat(read(two, "2024").reading().sheet()).isEqualTo("2024");
    assertThatThrownBy(() -> read(two, null)).hasMessageContainingAll("sheet is", "2023", "2024");
    assertThatThrownBy(() -> read(two, "2025")).hasMessageStartingWith("sheet must be");
  }

  @Test
  void refusesOneThatUnpacksPastTheLimitEvenIfItDeclaresLess() throws IOException {
    String row = "<row><c t=\"inlineStr\"><is><t>" + "x".repeat(100_000) + "</t></is></c></row>";
    byte[] honest = withRows(row, 1400);
    byte[] lying = honest.clone();
    ByteBuffer zip = ByteBuffer.wrap(lying).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < lying.length - 28; at++) {
      if (zip.getInt(at) == 0x02014b50 && zip.getInt(at + 24) > WorkbookLimits.MAX_UNPACKED) {
        zip.putInt(at + 24, 1000);
      }
    }

    assertThat(lying).isNotEqualTo(honest).hasSizeLessThan(1 << 20);
    for (byte[] file : List.of(honest, lying)) {
      assertThatThrownBy(() -> read(file, null)).hasMessageContaining("more than 128 MiB");
    }
  }

  @Test
  void refusesOneWhoseFewCellsSpanAVastGrid() throws IOException {
    byte[] file = withRows("<row><c r=\"XFD9\"/></row>", 20_000);

    assertThatThrownBy(() -> read(file, null)).hasMessageContaining("more than an import can hold");
  }

  @Test
  void refusesADamagedOneWithoutFillingTheHeap() throws IOException {
    byte[] sound = withRows("", 0);
    List<byte[]> damaged =
        List.of(
            Arrays.copyOf(sound, sound.length / 2),
            withRows("<row><c t=\"s\"><v>2000000000</v></c></row>", 1),
            withRows("<row><c r=\"ZZZZZZ9\"><v>1</v></c></row>", 1),
            withRows("<row><c><v>1</c></row>", 1));

    for (byte[] file : damaged) {
      assertThatThrownBy(() -> read(file, null))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("damaged");
    }
  }

  private static ImportFile read(byte[] file, String sheet) {
    return ImportFile.read(Layout.PRODUCTS, file, new FileOptions(null, sheet, null, null));
  }

  private static Worksheet products(Workbook book, String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "Price list");
    sheet.value(2, 0, "SKU");
    sheet.value(2, 1, "価格");
    return sheet;
  }

  private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      fill.accept(book);
    }
    return bytes.toByteArray();
  }

  /** A workbook with some XML repeated below its header. */
  private static byte[] withRows(String xml, int times) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] sound = workbook(book -> products(book, "Prices"));
    try (ZipFile from = ZipFile.builder().setByteArray(sound).get();
        ZipOutputStream to = new ZipOutputStream(bytes)) {
      to.setLevel(1);
      for (var part : Collections.list(from.getEntries())) {
        String text = new String(from.getInputStream(part).readAllBytes(), UTF_8);
        int end = part.getName().equals(SHEET) ? text.indexOf("</sheetData>") : text.length();
        to.putNextEntry(new ZipEntry(part.getName()));
        to.write(text.substring(0, end).getBytes(UTF_8));
        for (int i = 0; i < times && end < text.length(); i++) {
          to.write(xml.getBytes(UTF_8));
        }
        to.write(text.substring(end).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
