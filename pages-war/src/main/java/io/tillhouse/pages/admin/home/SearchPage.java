package io.tillhouse.pages.admin.home;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.report.CatalogSearch;
import io.tillhouse.pages.Redirects;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.pages.admin.desk.Show;
import io.tillhouse.payments.admin.report.Hit;
import io.tillhouse.payments.admin.report.PaymentsSearch;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;

/** The one search box. A single match opens at once. */
@Named
@RequestScoped
public class SearchPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject PaymentsSearch payments;
  @Inject CatalogSearch catalog;
  private List<Hit> hits;

  @PostConstruct
  void load() {
    String text = requireNonNullElse(query.text("q"), "");
    hits =
        Stream.concat(
                payments.find(desk.tenantId(), text).stream(),
                catalog.find(desk.tenantId(), text).stream())
            .distinct()
            .toList();
  }

  public String getTitle() {
    return "Search";
  }

  public List<Hit> getHits() {
    return hits;
  }

  public void openIfSingle() {
    List<String> addresses =
        hits.stream().map(hit -> Show.address(hit.kind(), hit.id())).distinct().toList();
    if (addresses.size() == 1) {
      Redirects.to(addresses.get(0));
    }
  }
}
