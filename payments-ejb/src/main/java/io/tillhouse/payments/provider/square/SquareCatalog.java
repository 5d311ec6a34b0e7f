package io.tillhouse.payments.provider.square;

import com.squareup.square.types.ListCatalogRequest;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CatalogCalls;
import io.tillhouse.payments.provider.OutcomeUnknown;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists Square's items. Square prices an item's variations, so each of those is one item here. */
record SquareCatalog(SquareApi api, String locationId) implements CatalogCalls {
  private static final String LIST = "ListCatalog";

  @Override
  public void eachItem(Consumer<Item> each) {
    ListCatalogRequest.Builder request = ListCatalogRequest.builder().types("ITEM");
    api.walk(
        LIST,
        "/objects",
        (square, cursor) -> square.catalog().list(request.cursor(cursor).build()),
        item -> {
          List<SquareJson> variations =
              item.list("/item_data/variations").stream()
                  .filter(
                      variation -> !isSet(item, "/is_deleted") && !isSet(variation, "/is_deleted"))
                  .toList();
          variations.forEach(variation -> each.accept(itemOf(item, variation, variations.size())));
        });
  }

  private Item itemOf(SquareJson item, SquareJson variation, int among) {
    SquareJson terms = variation.at("/item_variation_data");
    String id = variation.id("/id").orElseThrow(() -> unreadable("a variation with no id"));
    String name = item.text("/item_data/name").orElse(id);
    return new Item(
        id,
        terms
            .text("/name")
            .filter(own -> among > 1)
            .map(own -> name + " (" + own + ")")
            .orElse(name),
        item.text("/item_data/description_plaintext")
            .or(() -> item.text("/item_data/description"))
            .orElse(null),
        priceOf(id, terms),
        !isSet(item, "/item_data/is_archived")
            && isHere(item)
            && isHere(variation)
            && terms.node().path("sellable").asBoolean(true));
  }

  /** The location may override the price, the way of pricing, both or neither. */
  private @Nullable Money priceOf(String id, SquareJson terms) {
    SquareJson here =
        terms.list("/location_overrides").stream()
            .filter(override -> override.is("/location_id", locationId))
            .findFirst()
            .orElse(terms);
    SquareJson pricing = here.has("/pricing_type") || here.has("/price_money") ? here : terms;
    SquareJson priced = here.has("/price_money") ? here : terms;
    if (pricing.is("/pricing_type", "VARIABLE_PRICING") || !priced.has("/price_money")) {
      return null;
    }
    return priced
        .money("/price_money")
        .orElseThrow(() -> unreadable("an unreadable price for " + id));
  }

  private boolean isHere(SquareJson object) {
    boolean everywhere = object.node().path("present_at_all_locations").asBoolean(true);
    boolean listed =
        object.list(everywhere ? "/absent_at_location_ids" : "/present_at_location_ids").stream()
            .anyMatch(location -> location.is("", locationId));
    return everywhere != listed;
  }

  private static boolean isSet(SquareJson object, String pointer) {
    return object.node().at(pointer).asBoolean(false);
  }

  private static OutcomeUnknown unreadable(String what) {
    return new OutcomeUnknown("Square answered " + LIST + " with " + what);
  }
}
