package io.tillhouse.catalog.imports.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01-31                    |     | 2024-01-30T15:00:00Z
          2024/1/31 9:05                |     | 2024-01-31T00:05:00Z
          ２０２４年1月31日 9時05分     |     | 2024-01-31T00:05:00Z
          20240131                      |     | 2024-01-30T15:00:00Z
          2024-01-31T09:00:00.123Z      |     | 2024-01-31T09:00:00Z
          2024-01-31 09:00:00 -0500     |     | 2024-01-31T14:00:00Z
          2024-01-31 09:00:00 UTC       |     | 2024-01-31T09:00:00Z
          31.01.2024                    |     | 2024-01-30T15:00:00Z
          1/31/2024 12:30 AM            |     | 2024-01-30T15:30:00Z
          02/02/2024                    |     | 2024-02-01T15:00:00Z
          31-Jan-24                     |     | 2024-01-30T15:00:00Z
          1/31/24                       |     | 2024-01-30T15:00:00Z
          31 Jan 2024                   |     | 2024-01-30T15:00:00Z
          January 31st, 2024 at 9:00 pm |     | 2024-01-31T12:00:00Z
          01/02/2024                    | DMY | 2024-01-31T15:00:00Z
          01/02/24                      | MDY | 2024-01-01T15:00:00Z
          24/01/02                      | YMD | 2024-01-01T15:00:00Z
          2024-01-02                    | DMY | 2024-01-01T15:00:00Z
          """)
  void reads(String text, DateOrder order, Instant time) {
    assertThat(Dates.read(row(text), order, TOKYO)).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01/02/2024           |     | date_order=dmy or mdy
          24/01/31             |     | date_order=dmy, mdy or ymd
          31/01/2024           | MDY | does not exist in the order mdy
          2023-02-29           |     | does not exist
          45322                |     | Format the column as dates
          2024-01-31 09:00 CST |     | is not a date
          ann@example.com      |     | is not a date
          """)
  void refuses(String text, DateOrder order, String cause) {
    assertThatThrownBy(() -> Dates.read(row(text), order, TOKYO))
        .hasMessageStartingWith("purchased_at ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("@");
  }

  private static Row row(String date) {
    return new Row(2, Map.of(Column.PURCHASED_AT, date), false, null);
  }
}
