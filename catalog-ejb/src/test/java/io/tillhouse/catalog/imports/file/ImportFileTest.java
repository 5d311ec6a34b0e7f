package io.tillhouse.catalog.imports.file;

import static io.tillhouse.catalog.imports.file.Column.EMAIL;
import static io.tillhouse.catalog.imports.file.Column.ID;
import static io.tillhouse.catalog.imports.file.Column.NAME;
import static io.tillhouse.catalog.imports.file.Column.PRICE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text files, as people and their programs save them. */
class ImportFileTest {
  static List<Row> rowsOf(ImportFile file) {
    return file.rows().chunks().flatMap(chunk -> RowChunks.rowsIn(chunk).stream()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,email,name\n007,a@example.com,Ann\n",
        "id;email;name\r\n007;a@example.com;Ann",
        "id\temail\tname\r007\ta@example.com\tAnn\r",
        "\uFEFF\"id\",\"email\",\"name\"\n\"007\",\"a@example.com\",\"Ann\"\n",
        "sep=;\nid;email;name\n007;a@example.com;Ann\n;;\n",
        "Customer ID , E-Mail Address, Full Name (optional)\n007, a@example.com , \"Ann\"\n",
        "Name,Phone,EMAIL,User_Id,\nAnn\u00A0,555,a@example.com,=\"007\",\n",
        "会員ＩＤ,ﾒｰﾙｱﾄﾞﾚｽ,氏名\n007,a@example.com,Ann\n"
      })
  void readsTheSameRow(String text) {
    assertThat(rowsOf(read(Layout.CUSTOMERS, text)))
        .containsExactly(
            new Row(2, Map.of(ID, "007", EMAIL, "a@example.com", NAME, "Ann"), false, null));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Zoë 山田",
    "UTF-16, Zoë 山田",
    "x-UTF-16LE-BOM, 山田",
    "UTF-16LE, Zoë",
    "UTF-16BE, Zoë",
    "windows-31j, 山田太郎",
    "windows-31j, 髙橋",
    "windows-31j, ﾔﾏﾀﾞ ﾀﾛｳ",
    "windows-31j, さくら",
    "windows-31j, 林 茜",
    "windows-31j, Excel入門",
    "windows-31j, Python講座",
    "windows-1252, £49",
    "windows-1252, L’école “d’été”",
    "windows-1252, Zoë Müller",
    "windows-1252, Straße",
    "windows-1252, Référence",
    "windows-1252, Émile",
    "windows-1252, O’Brien",
    "windows-1252, Éléonore"
  })
  void findsTheEncodingFromOneName(String encoding, String name) {
    byte[] file = ("email,name\na@example.com," + name + "\n").getBytes(Charset.forName(encoding));

    assertThat(rowsOf(ImportFile.read(Layout.CUSTOMERS, file, FileOptions.NONE)).get(0).text(NAME))
        .isEqualTo(name);
  }

  @Test
  void anEncodingThatIsNamedIsObeyedOrRefused() {
    byte[] file = "email,name\na@example.com,Łukasz\n".getBytes(Charset.forName("windows-1250"));
    Function<String, ImportFile> as =
        name -> ImportFile.read(Layout.CUSTOMERS, file, new FileOptions(name, null, null, null));

    assertThat(rowsOf(as.apply("windows-1250")).get(0).text(NAME)).isEqualTo("Łukasz");
    assertThatThrownBy(() -> as.apply("UTF-8")).hasMessageContaining("is not text in UTF-8");
    assertThatThrownBy(() -> as.apply("no such")).hasMessageStartingWith("encoding must be");
  }

  @Test
  void numbersRowsAsASpreadsheetShowsThem() {
    ImportFile file =
        read(
            Layout.CUSTOMERS,
            "Our students\nEmail,office@example.com\n\nemail,name,Phone\na@example.com,\"Ann\nLee\"\n\n,,\nb@example.com,Bo\n");

    assertThat(rowsOf(file)).map(Row::number).containsExactly(5, 8);
    assertThat(file.reading().headerRow()).isEqualTo(4);
    assertThat(file.reading().ignoredColumns()).containsExactly("Phone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"id,currency,price\na,EUR,12,50\n", "id,price,description\na,12,50,\n"})
  void aDecimalCommaWithoutQuotesIsNotReadAsTwelve(String text) {
    Row row = rowsOf(read(Layout.PRODUCTS, text)).get(0);

    assertThat(row.cells()).isEmpty();
    assertThat(row.fault().message()).contains("more cells than the header");
  }

  @Test
  void aStrayQuoteDoesNotGiveARowTheNextOnesPrice() {
    String text =
        "id,title,price,description\na,\"Intro,49,\nb,\"Advanced\",590,\nc,C,9,\"One, two,\nthree, four\"\n";

    List<Row> rows = rowsOf(read(Layout.PRODUCTS, text));

    assertThat(rows.get(0).fault().message()).contains("quote");
    assertThat(rows.get(1).text(Column.DESCRIPTION)).isEqualTo("One, two,\nthree, four");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Email;;\na@x.com;;\n", "#;Email\n1;a@x.com\n"})
  void aLoneHeadingDoesNotHideTheSeparator(String text) {
    assertThat(rowsOf(read(Layout.CUSTOMERS, text)).get(0).text(EMAIL)).isEqualTo("a@x.com");
  }

  @Test
  void aCustomerColumnBesideAnAddressIsNotTakenForIds() {
    assertThat(read(Layout.PURCHASES, "Customer,Email,Course\n").reading().ignoredColumns())
        .containsExactly("Customer");
    assertThat(read(Layout.PURCHASES, "Customer,Course\n").reading().ignoredColumns()).isEmpty();
  }

  @Test
  void aCellThatCannotBeStoredSpoilsOnlyItsRow() {
    String text = "email,name\na@x.com,A\0B\nb@x.com,#N/A\nc@x.com,%s\nd@x.com,Di\0\0\n";
    List<Row> rows = rowsOf(read(Layout.CUSTOMERS, text.formatted("x".repeat(10_001))));

    assertThat(rows.subList(0, 3)).map(row -> row.fault().column()).containsOnly("name");
    assertThat(rows.get(3).text(NAME)).isEqualTo("Di");
  }

  @Test
  void pastedTextLosesItsNoBreakSpacesAndTerminalCodesAreRefused() {
    List<Row> rows =
        rowsOf(read(Layout.CUSTOMERS, "email,name\na@x.com,Ann\u00A0Lee\nb@x.com,\u001B[32mBo\n"));

    assertThat(rows.get(0).text(NAME)).isEqualTo("Ann Lee");
    assertThat(rows.get(1).fault().message()).contains("control character");
  }

  @Test
  void aHeadingMayNameTheCurrencyButNotAnotherUnit() {
    Row row = rowsOf(read(Layout.PRODUCTS, "id,Price (EUR)\na,12\n")).get(0);

    assertThat(row.cells()).containsEntry(PRICE, "12 EUR").containsEntry(Column.CURRENCY, "EUR");
    assertThat(read(Layout.PRODUCTS, "id,title,Price (cents),amount\n").reading().ignoredColumns())
        .containsExactly("Price (cents)", "amount");
  }

  @Test
  void oneClearValueSettlesTheFileUnlessAnotherContradictsIt() {
    String prices = "id;price\na;1.234\nb;12,50\n";
    String dates = "email,product,date\na,b,01/02/2024\na,c,01/31/2024\n";

    assertThat(read(Layout.PRODUCTS, prices).reading().decimalMark()).isEqualTo(DecimalMark.COMMA);
    assertThat(read(Layout.PRODUCTS, prices + "c;9.99\n").reading().decimalMark()).isNull();
    assertThat(read(Layout.PURCHASES, dates).reading().dateOrder()).isEqualTo(DateOrder.MDY);
    assertThat(read(Layout.PURCHASES, dates + "a,d,31/01/2024\n").reading().dateOrder()).isNull();
  }

  @Test
  void refusesAFileThatCannotBeReadAsAWhole() {
    Map.of(
            "",
            "is empty",
            "name,phone\nAnn,555\n",
            "has no header",
            "email,E-mail\n",
            "two columns for email: columns 1 and 2",
            "email,name\na@x.com,Ann\nb@x.com,\"Bo\n",
            "quote in row 3",
            "--x\r\nContent-Disposition: form-data\r\n\r\nemail\n",
            "--data-binary",
            "email\n" + ",".repeat(2 << 20),
            "over 1 MiB",
            "email\n" + "a\n".repeat(500_001),
            "more than 500,000 rows",
            " ".repeat(ImportFile.MAX_BYTES + 1),
            "larger than 20 MiB")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> read(Layout.CUSTOMERS, text))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void chunksStaySmallEnoughForABackupToHoldTwoHundred() {
    ImportFile file =
        read(Layout.PRODUCTS, "id,description\n" + ("a," + "x".repeat(10_000) + "\n").repeat(300));

    assertThat(file.rows().chunks()).allMatch(chunk -> chunk.length() < 64 << 10);
    assertThat(rowsOf(file)).hasSize(300);
  }

  private static ImportFile read(Layout layout, String text) {
    return ImportFile.read(layout, text.getBytes(UTF_8), FileOptions.NONE);
  }
}
