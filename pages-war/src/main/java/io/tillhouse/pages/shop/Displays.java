package io.tillhouse.pages.shop;

import io.tillhouse.catalog.progress.Progress;
import io.tillhouse.catalog.storefront.BuyerPayment;
import io.tillhouse.catalog.storefront.Listing;
import io.tillhouse.catalog.storefront.ShopCourses;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;

/** Wraps what the services answer, for the pages of this request's shop. */
@RequestScoped
class Displays {
  @Inject ShopSession session;
  @Inject ShopCourses courses;
  @Inject BuyerText text;
  @Inject ShopUrls urls;

  ProductDisplay of(Listing listing) {
    Progress progress = listing.isOwned() ? courses.progressIn(session.shopper(), listing) : null;
    return new ProductDisplay(listing, progress, text, urls);
  }

  PaymentDisplay of(BuyerPayment payment) {
    return new PaymentDisplay(payment, text, urls);
  }
}
