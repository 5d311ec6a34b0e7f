package io.tillhouse.pages.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The seller's terms. */
@Named
@RequestScoped
public class TermsPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;

  public void load() {
    PagePolicy.allowSellerContent(null);
    if (!session.seller().isWithTerms()) {
      messages.showMissing();
    }
  }
}
