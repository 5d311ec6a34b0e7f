package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The calls of a provider that keeps a catalog of what the seller sells. */
public interface CatalogCalls {
  /** Lists everything in the catalog, with its terms at the account's location. */
  void eachItem(Consumer<Item> each);

  /**
   * One thing that can be bought. An item that comes in three sizes is three of these.
   *
   * @param price null if the price is set at the time of sale
   * @param onSale false if it is archived, or is not sold at this location
   */
  record Item(
      String id,
      String title,
      @Nullable String description,
      @Nullable Money price,
      boolean onSale) {
    private static final int LONGEST_DESCRIPTION = 4096;

    public Item {
      title = ProviderText.clean(title, ProviderText.LONG);
      description =
          description == null || description.isBlank()
              ? null
              : description
                  .strip()
                  .lines()
                  .map(line -> ProviderText.clean(line, LONGEST_DESCRIPTION))
                  .collect(Collectors.joining("\n"));
    }
  }
}
