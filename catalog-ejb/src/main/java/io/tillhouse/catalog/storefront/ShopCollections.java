package io.tillhouse.catalog.storefront;

import static io.tillhouse.payments.idempotency.WorkBegun.UNRECORDED;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.NewCollection;
import io.tillhouse.catalog.sales.SalesService;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.payments.billing.collection.CollectionCommand;
import io.tillhouse.payments.billing.collection.CollectionService;
import io.tillhouse.payments.billing.collection.CollectionView;
import io.tillhouse.payments.billing.collection.CorridorResolver;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Rail;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sells courses to a buyer in the shop who sends the money by bank transfer, mobile money or EFT.
 */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCollections {
  @Inject ShopCourses shopCourses;
  @Inject SalesService sales;
  @Inject CorridorResolver corridors;
  @Inject CollectionService collectionService;
  @Inject PaymentCollections collections;
  @Inject ShopPasses passes;
  @Inject FormValidator validator;
  @Inject FormTokens formTokens;

  /** A way to pay, as the buyer's form submits it. The phone and network are for mobile money. */
  public record Choice(String country, String rail, String phone, String network) {}

  public List<Corridor> waysToPay(ShopPass pass, Money price) {
    return pass.isFull() ? corridors.openTo(pass.tenant(), price.currency()) : List.of();
  }

  /** Returns the collection's id, whether or not the collection could be opened. */
  public String start(
      ShopPass pass, String formToken, String courseId, Choice choice, Quote quote) {
    pass.requireFull();
    return formTokens.runOnce(
        pass,
        formToken,
        List.of(courseId, choice),
        begun -> {
          NewCollection request = requestFor(pass, courseId, choice);
          validator.requireValid(request);
          return sales
              .collect(pass.tenant(), request, CollectionCommand.Origin.SHOP, quote, begun)
              .id();
        });
  }

  /** Returns the collection only if it is this buyer's, and is for products. */
  public CollectionView get(ShopPass pass, String id) {
    pass.requireFull();
    return collections
        .find(pass.tenant(), id)
        .map(PaymentCollection::view)
        .filter(
            view ->
                view.customerId().equals(pass.customerId())
                    && (view.productId() != null || view.order() != null))
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such collection."));
  }

  public void submitOtp(ShopPass pass, String formToken, String id, String otp) {
    formTokens.check(pass, formToken);
    CollectionService.Otp given = new CollectionService.Otp(otp.strip());
    validator.requireValid(given);
    collectionService.submitOtp(pass.tenant(), get(pass, id).id(), given, UNRECORDED);
  }

  private NewCollection requestFor(ShopPass pass, String courseId, Choice choice) {
    Rail rail =
        Stream.of(Rail.values())
            .filter(known -> known.name().equals(choice.rail()))
            .findFirst()
            .orElseThrow(() -> Errors.INVALID_FIELD.at("rail", "rail is not a way to pay"));
    boolean byPhone = rail == Rail.MOMO;
    return new NewCollection(
        shopCourses.course(pass, courseId).product().id(),
        null,
        null,
        null,
        null,
        choice.country(),
        rail,
        passes.holderOf(pass),
        byPhone ? choice.phone().replaceAll("[\\h().-]", "") : null,
        byPhone ? choice.network() : null,
        null,
        null,
        null,
        null);
  }
}
