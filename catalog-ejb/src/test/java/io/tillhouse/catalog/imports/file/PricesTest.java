package io.tillhouse.catalog.imports.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.money.Money;
import java.util.Currency;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          49           | USD |       | 4900
          12,5         | EUR |       | 1250
          1.234,50 €   | EUR |       | 123450
          1 234,50     | EUR |       | 123450
          $1,234.50    | USD |       | 123450
          $12          | CAD |       | 1200
          CHF 1'234.50 | CHF |       | 123450
          1,23,456.00  | INR |       | 12345600
          ₦5000        | NGN |       | 500000
          ￥１，２００ | JPY |       | 1200
          1,200円      | JPY |       | 1200
          1200.00      | JPY |       | 1200
          0.125        | KWD |       | 125
          1,234        | USD | POINT | 123400
          1.234        | EUR | COMMA | 123400
          1.234        | KWD | POINT | 1234
          1.234        | KWD | COMMA | 1234000
          """)
  void reads(String text, Currency currency, DecimalMark mark, long minorUnits) {
    assertThat(Prices.read(row(text), currency, mark, false))
        .isEqualTo(new Money(minorUnits, currency.getCurrencyCode()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.234         | USD |       | could mean 1.234 (the option decimal_mark=point) or 1234
          1,234         | USD |       | ambiguous
          1.234         | KWD |       | ambiguous
          1.200         | JPY |       | ambiguous
          1.234         | USD | POINT | too many decimals: USD has 2
          12.5          | JPY |       | JPY has none
          12,50         | EUR | POINT | does not fit the option decimal_mark=point
          €12           | USD |       | is in €, but the currency is USD
          12 EUR        | USD |       | is in EUR
          CA$12         | USD |       | is in CA$
          KES.1500      | KES |       | could end the currency
          S/.50         | PEN |       | could end the currency
          -5            | USD |       | minus sign
          (5.00)        | USD |       | brackets
          0             | USD |       | above zero
          12k           | USD |       | text beside its number
          50%           | USD |       | text beside its number
          1.2.3         | USD |       | not a number
          12 50         | USD |       | not a number
          1.2E+03       | USD |       | scientific notation
          9999999999999 | USD |       | must be from
          """)
  void refuses(String text, Currency currency, DecimalMark mark, String cause) {
    assertThatThrownBy(() -> Prices.read(row(text), currency, mark, false))
        .hasMessageStartingWith("price ")
        .hasMessageContaining(cause);
  }

  @Test
  void anotherRowsDecimalMarkNeverTurnsThousandsIntoUnits() {
    Currency dollar = Currency.getInstance("USD");

    assertThat(
            Prices.read(row("¥5,000"), Currency.getInstance("JPY"), DecimalMark.COMMA, true)
                .amount())
        .isEqualTo(5000);
    assertThat(Prices.read(row("1.000"), dollar, DecimalMark.COMMA, true).amount())
        .isEqualTo(100_000);
    assertThat(Prices.read(row("4.500"), dollar, DecimalMark.POINT, false).amount()).isEqualTo(450);
    assertThatThrownBy(() -> Prices.read(row("$1,000"), dollar, DecimalMark.COMMA, true))
        .hasMessageContaining("ambiguous");
    assertThatThrownBy(
            () -> Prices.read(row("15.000"), Currency.getInstance("CLP"), DecimalMark.POINT, true))
        .hasMessageContaining("ambiguous");
  }

  private static Row row(String price) {
    return new Row(2, Map.of(Column.PRICE, price), false, null);
  }
}
