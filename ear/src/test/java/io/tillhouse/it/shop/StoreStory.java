package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.course.Uploader;
import io.tillhouse.sandbox.testing.ReceivedMail;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A story in a public store, whose buyer has an address of their own. */
abstract class StoreStory extends ShopStory {
  final String address = newAddress();
  String slug;
  String store;

  @BeforeEach
  void openTheStore() {
    open(app);
  }

  void open(App seller) {
    slug = seller.tenantId().replace('_', '-');
    store = "/s/" + slug;
    seller
        .patch(
            "/settings",
            "{'store':{'slug':'%s','public':true,'support_email':'help@example.com','terms':'No **refunds** after 30 days.'}}",
            slug)
        .expect(200);
  }

  String uploadImage() {
    return upload("image.png", Uploader.png());
  }

  String upload(String name, byte[] content) {
    return new Uploader(app).add(name, content);
  }

  void addMugs(int stock) {
    app.put(
            "/products/mug",
            "{'kind':'item','title':'Mug','amount':1200,'currency':'USD','published':true,'stock':%d}",
            stock)
        .expect(201);
  }

  /** Forgets the cookies, which is all that tells one browser from another. */
  void changeDevice() {
    page.context().clearCookies();
  }

  void buyAsGuest(String course, String email) {
    visit(store + "/buy?course=" + course);
    page.locator("#email").fill(email);
    page.locator("#card-submit").click();
    the("h1").hasText("Thank you for your purchase");
  }

  void askForLink(String email) {
    visit(store + "/sign-in");
    page.locator("#email").fill(email);
    page.locator("main button").click();
    page.waitForURL(url -> url.endsWith("sent=1"));
  }

  List<String> linksSentTo(String email) {
    return mailbox.to(email).stream()
        .filter(mail -> mail.text().contains("/sign-in?token="))
        .map(ReceivedMail::link)
        .toList();
  }

  String newLinkFor(String email) {
    return newLinkFor(email, email);
  }

  String newLinkFor(String typed, String email) {
    int before = linksSentTo(email).size();
    askForLink(typed);
    eventually(() -> assertThat(linksSentTo(email)).hasSize(before + 1));
    return linksSentTo(email).get(before);
  }

  void signIn(String email) {
    page.navigate(newLinkFor(email));
    page.locator("main button").click();
    the(".who").containsText(email);
  }

  /** Fetches an address outside the browser, with these cookies. */
  static HttpResponse<String> fetch(String url, String cookies) {
    var request = HttpRequest.newBuilder(URI.create(url)).header("Cookie", cookies).build();
    return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
  }
}
