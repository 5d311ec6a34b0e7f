package io.tillhouse.pages.shop;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.shopper.SignInService;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for an address, and later takes the link that was sent to it. */
@Named
@RequestScoped
public class EmailSignInPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopCookies cookies;
  @Inject ShopUrls urls;
  @Inject SignInService signIn;
  @Inject ShopPasses passes;

  private @Nullable String address;

  public void load() {
    Optional<String> token = Navigation.given("token");
    if (token.isPresent()) {
      messages.submit(() -> take(session.shopper(), token.get()));
    } else if (Navigation.isPost() && signIn.isAvailable()) {
      messages.submit(this::sendLink);
    }
  }

  /** The address that the link in hand is for. */
  public @Nullable String getAddress() {
    return address;
  }

  public long getMinutes() {
    return SignInService.LINK_LIFE.toMinutes();
  }

  private void sendLink() {
    signIn.sendLink(
        session.shopper(),
        Navigation.formToken(),
        Navigation.parameter("email"),
        urls.absolute(urls.to("sign-in?token=")));
    Redirects.to(urls.to("sign-in?sent=1"));
  }

  /** Only a POST uses the link up, so a mail scanner that opens it does no harm. */
  private void take(Shopper shopper, String token) {
    address = signIn.addressOf(shopper, token);
    PagePolicy.allowOwnScripts();
    if (Navigation.isPost()) {
      ShopPass pass = signIn.signIn(shopper, Navigation.formToken(), token);
      cookies.holdPass(Redirects.response(), passes.write(pass), SignInService.PASS_LIFE);
      Redirects.to(urls.to("library"));
    }
  }
}
