package io.tillhouse.pages.shop;

import io.tillhouse.catalog.sales.ShopPasses;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Tells a buyer that they are signed out, and gives them a way back. */
@Named
@RequestScoped
public class SignedOutPage {
  @Inject ShopSession session;
  @Inject ShopPasses passes;

  public void load() {
    if (isLeaving()) {
      PagePolicy.allowOwnScripts();
    }
    if (session.isInPublicStore()) {
      passes
          .read(Navigation.parameter("from"))
          .filter(pass -> pass.tenant().equals(session.shopper().tenant()))
          .ifPresent(session::cameWith);
    }
  }

  /** Whether the buyer chose to sign out. */
  public boolean isLeaving() {
    return Navigation.given("left").isPresent() && !session.hasPass();
  }
}
