package io.tillhouse.pages.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** The addresses of the pages, under the root of the shop that this request is for. */
@Named("urls")
@RequestScoped
public class ShopUrls {
  @Inject ShopSession session;
  @Inject ShopPasses passes;
  @Inject Settings settings;

  public String to(String page) {
    return session.root() + "/" + page;
  }

  public String getHome() {
    if (!session.isInPublicStore()) {
      return to("courses");
    }
    return session.root().isEmpty() ? "/" : session.root();
  }

  /** One of these addresses with its scheme and host. The store must be public. */
  public String absolute(String url) {
    return session.seller().store().url(settings.publicUrl()).orElseThrow()
        + url.substring(session.root().length());
  }

  /** The file's id is in the address, so a browser can keep the image until it is replaced. */
  public @Nullable String getLogo() {
    SellerDisplay seller = session.getSeller();
    String id = seller == null || !session.isAdmitted() ? null : seller.getLogoFileId();
    return id == null ? null : to("file?id=" + encoded(id));
  }

  public String product(String productId) {
    return to("p/" + encoded(productId));
  }

  public String article(String articleId) {
    return to("article?id=" + encoded(articleId));
  }

  String cover(String productId, String fileId) {
    return to("file?id=" + encoded(fileId) + "&product=" + encoded(productId));
  }

  String attachment(String courseId, String chapterId, String fileId) {
    return cover(courseId, fileId) + "&chapter=" + encoded(chapterId);
  }

  String course(String courseId) {
    return to("chapter?course=" + encoded(courseId));
  }

  String chapter(String courseId, String chapterId) {
    return course(courseId) + "&chapter=" + encoded(chapterId);
  }

  String buy(String courseId) {
    return to("buy?course=" + encoded(courseId));
  }

  String confirming(String productId) {
    return to("confirming?course=" + encoded(productId));
  }

  String outcome(String paymentId) {
    return to("payment?id=" + encoded(paymentId));
  }

  String collection(String collectionId) {
    return to("collection?id=" + encoded(collectionId));
  }

  /** The page names the seller of the pass, and links to their site. */
  String signedOut(@Nullable ShopPass from) {
    return to(ShopRoute.SIGNED_OUT) + (from == null ? "" : "?from=" + passes.write(from.lapsed()));
  }

  static String with(String url, String parameter) {
    return url + (url.contains("?") ? "&" : "?") + parameter;
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
