package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.imports.file.RowChunks;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CatalogCalls;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Reads the catalog of a tenant's provider as rows of products, one for each variation. */
@ApplicationScoped
class CatalogReader {
  private static final int LONGEST_TITLE = 500;

  @Inject ProviderAccounts accounts;
  @Inject ProviderClient providerClient;

  /** Makes no call, but must not be in a transaction. */
  ProviderAccount accountOf(TenantId tenant) {
    return accounts.allCurrent(tenant).stream()
        .filter(providerClient::hasApi)
        .filter(account -> providerClient.call(account, gateway -> gateway.catalog().isPresent()))
        .findFirst()
        .orElseThrow(
            () ->
                Errors.PROVIDER_NOT_CONFIGURED.because(
                    "Connect Square first, in the console under Providers."));
  }

  /** The whole list is read in one go, because the provider's cursor lasts only minutes. */
  RowChunks read(TenantId tenant, Runnable onProgress) {
    ProviderAccount account = accountOf(tenant);
    return providerClient.call(
        account,
        gateway -> {
          RowChunks rows = new RowChunks();
          gateway
              .catalog()
              .orElseThrow()
              .eachItem(
                  item -> {
                    onProgress.run();
                    rows.add(rowOf(rows.rows() + 1, item, account.currencies().get(0)));
                  });
          return rows;
        });
  }

  /** An item on sale does not name {@code published}, so a product that staff hid stays hidden. */
  private static Row rowOf(int number, CatalogCalls.Item item, String currency) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    int[] title = item.title().codePoints().toArray();
    int length = Math.min(title.length, LONGEST_TITLE);
    cells.put(Column.ID, item.id());
    cells.put(Column.TITLE, new String(title, 0, length));
    Optional.ofNullable(item.description()).ifPresent(text -> cells.put(Column.DESCRIPTION, text));
    Money price = item.price();
    cells.put(Column.CURRENCY, price == null ? currency : price.currency());
    cells.put(
        Column.PRICE,
        price == null || price.amount() == 0
            ? ProductRow.VARIABLE
            : price.inMajorUnits().toPlainString());
    if (!item.onSale()) {
      cells.put(Column.PUBLISHED, "false");
    }
    return new Row(number, cells, true, null);
  }
}
