package io.tillhouse.pages.admin.common;

import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.ShopCustomerIds;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;

/** Names a customer whose id the store made up, since that id says nothing to staff. */
@Named
@RequestScoped
public class CustomerNames {
  @Inject ConsoleSession session;
  @Inject Customers customers;

  private final Map<String, String> known = new HashMap<>();

  public String of(String customerId) {
    return ShopCustomerIds.isMadeByShop(customerId)
        ? known.computeIfAbsent(customerId, this::addressOf)
        : customerId;
  }

  public boolean isGuest(String customerId) {
    return ShopCustomerIds.isOfGuest(customerId);
  }

  private String addressOf(String customerId) {
    return customers
        .findByAppId(session.tenantId(), customerId)
        .flatMap(Customer::email)
        .map(email -> isGuest(customerId) ? email + " (guest)" : email)
        .orElse(customerId);
  }
}
