package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.ShopCatalog;
import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.pages.FileResponses;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Serves the logo, the covers of the products that the shopper can see, and owners' attachments.
 */
@WebServlet("/shop/" + ShopRoute.FILE)
public class ShopFileServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject transient ShopSession session;
  @Inject transient ShopCatalog catalog;
  @Inject transient ShopCourses courses;
  @Inject transient FileResponses files;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Shopper shopper = session.shopper();
    String id = parameter(request, "id");
    String product = parameter(request, "product");
    String chapter = parameter(request, "chapter");
    try {
      if (!chapter.isEmpty()) {
        courses.requireAttachment(shopper, product, chapter, id);
      } else if (!id.equals(imageOf(shopper, product))) {
        throw Errors.NOT_FOUND.because("There is no such image.");
      }
      files.send(shopper.tenant(), id, request, response, chapter.isEmpty());
    } catch (Refusal refusal) {
      response.setStatus(refusal.problem().status());
    }
  }

  private @Nullable String imageOf(Shopper shopper, String product) {
    return product.isEmpty()
        ? session.seller().getLogoFileId()
        : catalog.get(shopper, product).product().imageFileId();
  }

  private static String parameter(HttpServletRequest request, String name) {
    return requireNonNullElse(request.getParameter(name), "").replace('\0', ' ');
  }
}
