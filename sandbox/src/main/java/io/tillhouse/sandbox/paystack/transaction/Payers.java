package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Json;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Paystack's customers. There is one for each e-mail address, created when the address is first
 * seen.
 */
record Payers(Business business) {
  ObjectNode withEmail(String address) {
    String email = address.toLowerCase(Locale.ROOT);
    Table<ObjectNode> customers = business.objects("customer");
    return customers.find(email).orElseGet(() -> customers.put(email, create(email)));
  }

  private ObjectNode create(String email) {
    ObjectNode customer =
        Json.object()
            .put("id", business.nextId())
            .put("email", email)
            .put("customer_code", Business.newCode("CUS_"))
            .put("risk_action", "default");
    Stream.of("first_name", "last_name", "phone", "metadata", "international_format_phone")
        .forEach(customer::putNull);
    return customer;
  }
}
