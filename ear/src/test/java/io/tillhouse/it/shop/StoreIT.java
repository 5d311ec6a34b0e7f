package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.jpy;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.RequestOptions;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.ReceivedMail;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The public store, as a stranger meets it. */
class StoreIT extends StoreStory {
  @Test
  @AlsoOnH2
  void aStrangerBuysOnAPhoneAndComesBackThroughTheMail() {
    addMugs(5);
    app.put("/coupons/TEN", "{'percent_off':10}").expect(201);
    app.patch(
            "/settings", "{'store':{'accent_color':'#ffe600','logo_file_id':'%s'}}", uploadImage())
        .expect(200);
    visit(store);
    inspect("store");
    follow("Reading tides");
    inspect("product");
    press("Add to cart");
    follow("Keep shopping");
    follow("Mug");
    press("Add to cart");
    press("One more");
    the("[data-product=mug]").containsText("$24.00 ($12.00 each)");
    page.getByLabel("Coupon").fill("ten");
    press("Apply");
    the("dd.total").hasText("$65.70");
    inspect("cart");
    follow("Check out");
    page.getByLabel("E-mail address").fill(address);
    the("#save-card").hasCount(0);
    the("#card-submit").isEnabled();
    inspect("checkout");
    press("Pay $65.70");
    the("h1").hasText("Thank you for your purchase");
    the("main").containsText(address);
    the(".count").hasCount(0);
    inspect("guest-receipt");
    assertThat(square.capturedAmounts()).containsExactly(usd(6570));

    ReceivedMail receipt = awaitMail(address);
    assertThat(receipt.text()).contains("$65.70", "Mug");
    changeDevice();
    page.navigate(receipt.link());
    page.getByLabel("E-mail address").fill(address);
    inspect("sign-in");
    press("Send me a link");
    page.navigate(awaitMail(address, 2).link());
    press("Open my library");
    the(".tile").hasCount(2);
    inspect("library");
    page.locator("[data-product=tides] .button").click();
    the(".text").hasText("It pulls.");
    inspect("store-chapter");
    assertThat(audit()).isEmpty();
  }

  @Test
  void aJapaneseStoreSpeaksJapaneseOnItsPagesAndInItsMail() {
    SquareMerchant tokyo = App.newMerchant(server, "JPY");
    App seller = App.sellingThrough(server, tokyo);
    seller.addCourse("tides", 4900, "JPY");
    open(seller);
    seller.patch("/settings", "{'time_zone':'Asia/Tokyo','store':{'language':'ja'}}").expect(200);

    visit(store + "/p/tides");
    the("html").hasAttribute("lang", "ja");
    look("product-ja");
    follow("今すぐ購入");
    page.getByLabel("メールアドレス").fill(address);
    tokyo.declineNext(CREATE_PAYMENT, "INSUFFICIENT_FUNDS");
    press("￥4,900を支払う");
    the("[role=alert]").hasText("残高が不足しています。請求は発生していません。");
    the("#email").hasValue(address);
    look("checkout-ja");
    press("￥4,900を支払う");

    the("h1").hasText("ご購入ありがとうございます");
    the("main").containsText(Pattern.compile("\\d{4}年\\d+月\\d+日"));
    look("receipt-ja");
    assertThat(awaitMail(address).subject()).contains("領収書");
    assertThat(tokyo.capturedAmounts()).containsExactly(jpy(4900));
    retire(seller);
  }

  @Test
  void aSharedLinkPreviewsWellAndOnlyWhatIsPublicIsServed() {
    app.patch("/settings", "{'name':'%s'}", MARKUP.replace("\"", "\\\"")).expect(200);
    Answer product =
        app.patch(
                "/products/tides",
                "{'description':'Why the **sea** moves. <script>x</script>','image_file_id':'%s'}",
                uploadImage())
            .expect(200);

    page.navigate(product.text("public_url"));
    the(".brand").hasText(MARKUP);
    the("script").hasCount(0);
    the(".prose strong").hasText("sea");
    assertThat(previewOf("title")).isEqualTo("Reading tides");
    assertThat(previewOf("site_name")).isEqualTo(MARKUP);
    assertThat(previewOf("description")).startsWith("Why the sea moves.");
    String cover = previewOf("image");
    assertThat(fetch(cover, "").headers().map())
        .containsEntry("content-type", List.of("image/png"))
        .doesNotContainKey("set-cookie");
    follow("Terms of sale");
    the(".prose").hasText("No refunds after 30 days.");

    app.patch("/products/tides", "{'published':false}").expect(200);
    assertThat(visit(store + "/p/tides")).isEqualTo(404);
    assertThat(fetch(cover, "").statusCode()).isEqualTo(404);
    assertThat(fetch(server.url() + store + "/file?id=" + uploadImage(), "").statusCode())
        .isEqualTo(404);
    app.patch("/settings", "{'store':{'public':false}}").expect(200);
    assertThat(fetch(server.url() + store, "").statusCode()).isEqualTo(404);
  }

  @Test
  void aStoresOwnHostSellsAndServesNeitherTheConsoleNorTheApi() {
    String own =
        app.patch("/settings", "{'store':{'domain':'%s.localhost'}}", slug)
            .expect(200)
            .text("store/url");
    square.holdWebhooks();

    visit(store + "/p/tides");
    assertThat(page.url()).isEqualTo(own + "/p/tides");
    follow("Buy now");
    page.getByLabel("E-mail address").fill(address);
    press("Pay another way");
    page.waitForURL(url -> url.startsWith(server.sandboxUrl().toString()));
    press("Pay $49.00");

    the("[role=status]").hasText("Thank you for your purchase");
    the(".text").hasText("It pulls.");
    assertThat(awaitMail(address).link()).isEqualTo(own + "/library");
    for (String path :
        List.of(
            "/admin/sign-in",
            "/admin/home",
            "/api/",
            "/api/v1/health/live",
            "/shop/courses",
            "/resources/js/admin.js",
            "/s/other")) {
      assertThat(
              page.request()
                  .get(
                      server.url() + path,
                      RequestOptions.create()
                          .setHeader("Host", slug + ".localhost")
                          .setMaxRedirects(0))
                  .status())
          .as(path)
          .isEqualTo(404);
    }
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  void aCartIsPaidOnceWhateverItsTabsDo() {
    addMugs(9);
    visit(store + "/p/mug");
    press("Add to cart");
    follow("Check out");
    Map<String, String> paying = Map.of("email", address, "token", square.cardToken());
    Form first = formWith("#checkout", paying);
    page.reload();
    Form second = formWith("#checkout", paying).with("token", square.cardToken());

    atOnce(4, i -> (i % 2 == 0 ? first : second).send());
    formWith("#checkout", paying).with("token", "").with("way", "page").send();

    assertThat(square.capturedAmounts()).containsExactly(usd(1200));
    assertThat(square.openLinks()).isEmpty();
    assertThat(app.get("/products/mug").number("stock_left")).isEqualTo(8);
  }

  @Test
  void aCartThatIsPaidByTransferAndOnAPageLeftOpenNeedsAttention() {
    app = App.newTenant(server, "test");
    PaystackBusiness paystack = app.connectPaystack("NGN");
    app.put(
            "/products/mug",
            "{'kind':'item','title':'Mug','amount':500000,'currency':'NGN','published':true}")
        .expect(201);
    open(app);
    visit(store + "/p/mug");
    press("Add to cart");
    follow("Check out");
    page.getByLabel("E-mail address").fill(address);
    String leftOpen = formWith("#checkout", Map.of("way", "page")).sendAndSeeWhereItLeads();
    press("Pay by bank transfer");
    paystack.pay(page.locator("#reference").innerText());
    app.awaitStatus("/collections/" + app.only("/collections").id(), "completed");
    follow("Check for my payment");
    the("h1").hasText("Thank you for your purchase");

    paystack.pay(leftOpen);

    app.awaitAttention("duplicate_payment");
  }

  @Test
  void aCouponForTheWholePriceNeedsNoCardAndServesOnePersonOnce() {
    app.put("/coupons/GIFT", "{'percent_off':100,'once_per_customer':true}").expect(201);
    visit(store + "/buy?course=tides");
    page.getByLabel("E-mail address").fill(address);
    page.getByLabel("Coupon").fill("GIFT");
    press("Apply");
    the("dd.total").hasText("$0.00");
    the("#email").hasValue(address);
    press("Get it for free");

    the(".text").hasText("It pulls.");
    app.addCourse("knots", 1000, "USD");
    signIn(address);
    visit(store + "/buy?course=knots");
    the("dd.total").hasText("$10.00");
    assertThat(square.payments()).isEmpty();
    assertThat(square.links()).isEmpty();
  }

  @Test
  void anOwnerDownloadsMarksChaptersAndContinues() {
    String file = upload("table.html", "<script>alert(1)</script>".getBytes(UTF_8));
    app.put(
            "/products/tides",
            """
        {'kind':'course','title':'Tides','amount':4900,'currency':'USD','published':true,'chapters':[
          {'id':'one','title':'The moon','format':'markdown','body':'# Pull\\n\\nIt *pulls*. <b>x</b>','free':true,'attachment_file_ids':['%s']},
          {'id':'two','title':'Tables','body':'Look it up.'}]}
        """,
            file)
        .expect(200);
    visit(store + "/chapter?course=tides&chapter=one");
    the(".attachments").hasCount(0);
    buyAsGuest("tides", address);
    follow("Read it now");

    the(".prose em").hasText("pulls");
    the(".prose").containsText("<b>x</b>");
    look("chapter-markdown");
    String download = server.url() + page.locator(".attachments a").getAttribute("href");
    assertThat(fetch(download, "").statusCode()).isEqualTo(403);
    assertThat(fetch(download, cookies()).headers().firstValue("Content-Disposition").orElseThrow())
        .startsWith("attachment");
    press("Mark as complete");
    the("h1").hasText("Tables");
    follow("Library");
    the(".progress").hasText("50% complete");
    follow("Continue");
    the("h1").hasText("Tables");

    app.refundAll(app.only("/payments").id()).expect(201);
    eventually(() -> assertThat(fetch(download, cookies()).statusCode()).isEqualTo(403));
    page.reload();
    the(".notice").containsText("was refunded");
    page.locator(".contents").getByText("Tables").click();
    the(".empty").containsText("was refunded");
    the(".empty").containsText("help@example.com");
    look("chapter-refunded");
    follow("Buy again");
    the("dd.total").hasText("$49.00");
  }

  /** No browser opens these pages, because it would go to the videos' hosts. */
  @Test
  void aChapterMayLoadItsOwnVideoAndALockedOneNamesNone() {
    app.put(
            "/products/tides",
            """
        {'kind':'course','title':'Tides','amount':4900,'currency':'USD','published':true,'chapters':[
          {'id':'player','title':'A','free':true,'video_url':'https://vimeo.com/1'},
          {'id':'file','title':'B','free':true,'video_url':'https://cdn.example/b.mp4'},
          {'id':'locked','title':'C','video_url':'https://cdn.example/c.mp4'}]}
        """)
        .expect(200);
    String chapter = server.url() + store + "/chapter?course=tides&chapter=";

    var player = fetch(chapter + "player", "");
    var file = fetch(chapter + "file", "");

    assertThat(player.body())
        .containsPattern("<iframe [^>]*src=\"https://player.vimeo.com/video/1");
    assertThat(player.headers().allValues("Content-Security-Policy"))
        .singleElement()
        .asString()
        .endsWith("frame-src https://player.vimeo.com");
    assertThat(file.body()).containsPattern("<video [^>]*src=\"https://cdn.example/b.mp4");
    assertThat(file.headers().allValues("Content-Security-Policy"))
        .singleElement()
        .asString()
        .endsWith("media-src https://cdn.example");
    assertThat(fetch(chapter + "locked", "").body()).contains("is locked").doesNotContain("c.mp4");
  }

  private String previewOf(String property) {
    return page.locator("meta[property='og:" + property + "']").getAttribute("content");
  }
}
