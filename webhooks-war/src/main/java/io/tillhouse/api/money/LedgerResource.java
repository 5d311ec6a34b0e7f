package io.tillhouse.api.money;

import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.books.ledger.Journal;
import io.tillhouse.payments.books.ledger.LedgerAccount;
import io.tillhouse.payments.books.ledger.LedgerEntry;
import io.tillhouse.payments.books.ledger.LedgerFilter;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The ledger's entries. */
@Path("ledger/entries")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Ledger")
public class LedgerResource {
  @Inject RequestContext context;
  @Inject Journal journal;
  @Inject ProviderRegistry providers;

  @GET
  @Operation(
      summary = "List ledger entries",
      description =
          "effective_at is when the money moved, and created_at is when the entry was written. Close a period with effective_after and effective_before. Each takes a date or an RFC 3339 time, and only the first includes its moment.")
  public Page<LedgerEntry> list(
      @QueryParam("account") @Nullable String account,
      @QueryParam("object_id") @Nullable String objectId,
      @QueryParam("payment_id") @Nullable String paymentId,
      @QueryParam("provider") @Nullable String provider,
      @QueryParam("effective_after") @Nullable String effectiveAfter,
      @QueryParam("effective_before") @Nullable String effectiveBefore,
      @BeanParam PageQuery query) {
    var filter =
        new LedgerFilter(
            LedgerAccount.named(account),
            objectId,
            paymentId,
            provider == null ? null : providers.chosen(provider).type(),
            PageQuery.time("effective_after", effectiveAfter),
            PageQuery.time("effective_before", effectiveBefore));
    return journal.entries(context.tenant(), filter, query.pageRequest());
  }
}
