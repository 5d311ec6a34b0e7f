package io.tillhouse.pages.admin.home;

import io.tillhouse.payments.books.totals.SalesTotals;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** A chart of one currency's sales totals by day. */
public record SalesChart(String currency, List<SalesTotals.Day> days) {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);

  public long getTaken() {
    return days.stream().mapToLong(SalesTotals.Day::taken).sum();
  }

  public long getRefunded() {
    return days.stream().mapToLong(SalesTotals.Day::refunded).sum();
  }

  public long getPayments() {
    return days.stream().mapToLong(SalesTotals.Day::payments).sum();
  }

  public long getToday() {
    return days.get(days.size() - 1).taken();
  }

  /** The configuration for Chart.js. It contains no text that a user typed. */
  public String getConfiguration() {
    return """
        {"type": "bar",
         "data": {"labels": %s, "datasets": [{"data": %s, "backgroundColor": "#2b7a66", "borderRadius": 3}]},
         "options": {"animation": false, "maintainAspectRatio": false, "locale": "en-US",
           "plugins": {"legend": {"display": false}},
           "scales": {"x": {"grid": {"display": false}, "ticks": {"maxTicksLimit": 6, "maxRotation": 0}},
             "y": {"border": {"display": false}, "grid": {"color": "#eceef1"},
               "ticks": {"maxTicksLimit": 5, "format": {"style": "currency", "currency": "%s"}}}}}}
        """
        .formatted(
            Json.write(days.stream().map(day -> DAY.format(day.date())).toList()),
            Json.write(
                days.stream().map(day -> new Money(day.taken(), currency).inMajorUnits()).toList()),
            currency);
  }
}
