package io.tillhouse.sandbox.paystack.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.paystack.business.PaystackSwitch;
import io.tillhouse.sandbox.paystack.funds.PaystackDisputes;
import io.tillhouse.sandbox.paystack.funds.PaystackRefunds;
import io.tillhouse.sandbox.paystack.transaction.Timestamps;
import io.tillhouse.sandbox.paystack.transaction.Transaction;
import io.tillhouse.sandbox.paystack.transaction.TransactionViews;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Filters lists and splits them into numbered pages, newest first. Paging is by offset, so an
 * object that is created between two requests makes the last object of one page appear again on the
 * next.
 */
record PaystackLists(Business business, Fields query) {
  ObjectNode transactions(List<Transaction> all) {
    List<ObjectNode> found =
        matching(
            all.stream()
                .map(new TransactionViews(business)::fetched)
                .filter(where("status", "/status"))
                .filter(where("channel", "/channel"))
                .filter(where("amount", "/amount"))
                .filter(where("customer_code", "/customer/customer_code")));
    ObjectNode page = page(found);
    page.withObjectProperty("meta")
        .put("total_volume", found.stream().mapToLong(each -> each.path("amount").asLong()).sum());
    return page;
  }

  /** The {@code transaction} filter takes a transaction's id. A reference matches nothing. */
  ObjectNode refunds() {
    boolean unfiltered = business.has(PaystackSwitch.REFUND_LIST_IGNORES_TRANSACTION);
    List<ObjectNode> found =
        matching(
            new PaystackRefunds(business)
                .all().stream()
                    .filter(where("transaction", "/transaction").or(each -> unfiltered))
                    .filter(where("currency", "/currency")));
    ObjectNode page = page(found);
    ObjectNode meta = page.withObjectProperty("meta");
    meta.put("perPage", meta.path("perPage").asText())
        .put(
            "failedRefundCount",
            found.stream().filter(each -> each.path("status").asText().equals("failed")).count());
    return page;
  }

  ObjectNode disputes() {
    return withStatus(
        new PaystackDisputes(business)
            .all().stream().filter(where("transaction", "/transaction/id")).toList());
  }

  ObjectNode withStatus(List<ObjectNode> all) {
    return page(matching(all.stream().filter(where("status", "/status"))));
  }

  private Predicate<ObjectNode> where(String parameter, String pointer) {
    Optional<String> wanted = query.text(parameter);
    return object -> wanted.isEmpty() || wanted.get().equals(object.at(pointer).asText());
  }

  private List<ObjectNode> matching(Stream<ObjectNode> objects) {
    Instant from = Timestamps.in(query, "from").orElse(Instant.MIN);
    Instant to = Timestamps.in(query, "to").orElse(Instant.MAX);
    Duration lag = business.preferences().listLag();
    return objects
        .filter(
            object -> {
              Instant created = Instant.parse(object.path("createdAt").asText());
              return !created.isBefore(from)
                  && !created.isAfter(to)
                  && business.clock().hasPassed(created.toEpochMilli(), lag);
            })
        .sorted(Comparator.comparingLong(object -> -object.path("id").asLong()))
        .toList();
  }

  private ObjectNode page(List<ObjectNode> found) {
    if (query.text("use_cursor").filter("true"::equals).isPresent()) {
      throw PaystackError.invalid("The sandbox pages by number only");
    }
    long size =
        Math.min(
            count("perPage").or(() -> count("per_page")).orElse(50L),
            business.preferences().pageSize());
    long number = count("page").orElse(1L);
    long skipped = (number - 1) * size;
    ObjectNode page = Json.object("data", found.stream().skip(skipped).limit(size).toList());
    page.putObject("meta")
        .put("total", found.size())
        .put("skipped", skipped)
        .put("perPage", size)
        .put("page", number)
        .put("pageCount", (found.size() + size - 1) / size);
    return page;
  }

  private Optional<Long> count(String parameter) {
    Optional<String> text = query.text(parameter);
    if (text.isPresent() && !text.get().matches("[1-9]\\d{0,8}")) {
      throw PaystackError.invalid(parameter + " must be a positive whole number");
    }
    return text.map(Long::valueOf);
  }
}
