package io.tillhouse.catalog.report;

import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.catalog.purchase.Purchase;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.payments.admin.report.TimelineEntry;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.payment.Payment;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Supplies the entries in a payment's timeline that say what the payment bought. */
@Stateless
public class GoodsTimeline {
  @Inject Purchases purchases;
  @Inject Articles articles;

  public List<TimelineEntry> of(Payment payment) {
    List<TimelineEntry> entries = new ArrayList<>();
    purchases.grantedBy(payment.tenant(), payment.id()).stream()
        .map(Purchase::view)
        .forEach(
            purchase -> {
              entries.add(
                  entry(
                      purchase.createdAt(),
                      purchase.id(),
                      "Purchase of " + purchase.productId() + " granted",
                      "To " + purchase.customerId()));
              if (purchase.revokedAt() != null) {
                entries.add(
                    entry(
                        purchase.revokedAt(),
                        purchase.id(),
                        "Purchase of " + purchase.productId() + " revoked",
                        "From " + purchase.customerId()));
              }
            });
    Optional.ofNullable(payment.terms().goods())
        .flatMap(goods -> articles.find(payment.tenant(), goods.id()))
        .map(Article::view)
        .ifPresent(
            article ->
                entries.add(
                    entry(
                        article.createdAt(),
                        article.id(),
                        "Article written: " + article.title(),
                        "Now " + Json.name(article.status()))));
    return entries;
  }

  private static TimelineEntry entry(Instant at, String id, String text, String detail) {
    return new TimelineEntry(at, id, TimelineEntry.Category.GOODS, text, detail);
  }
}
