package io.tillhouse.catalog.shopper;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NEVER;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.ShopCustomerIds;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.storefront.Storefronts;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out which customers a shopper is. It asks anew on each request. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopperService {
  @Inject Customers customers;
  @Inject Storefronts storefronts;
  @Inject SpentTokens spentTokens;
  @Inject Tenants tenants;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** A pass that has expired, was signed out, or has no customer any longer counts as none. */
  public Shopper identify(Visit visit, @Nullable ShopPass pass) {
    List<Buyer> inBrowser =
        visit.browser().stream()
            .flatMap(browser -> customers.guestsIn(visit.tenant(), browser).stream())
            .map(Customer::asBuyer)
            .toList();
    List<Customer> opened = pass != null && isLive(visit, pass) ? openedBy(pass) : List.of();
    if (pass == null || opened.isEmpty()) {
      return new Shopper(visit, null, List.of(), inBrowser, List.of());
    }
    if (!pass.isFull()) {
      return new Shopper(visit, pass, List.of(), inBrowser, List.of());
    }
    Map<Boolean, List<Buyer>> byGuest =
        opened.stream()
            .collect(
                Collectors.partitioningBy(
                    customer -> pass.email() != null && customer.isGuest(),
                    Collectors.mapping(Customer::asBuyer, Collectors.toList())));
    return new Shopper(
        visit,
        pass,
        requireNonNull(byGuest.get(false)),
        inBrowser,
        requireNonNull(byGuest.get(true)));
  }

  /** The customers that a link sent to this address opens. */
  @TransactionAttribute(SUPPORTS)
  public List<Customer> underAddress(TenantId tenant, String email) {
    boolean trustsApp = storefronts.get(tenant).signsInAppCustomers();
    return customers.byEmails(tenant, List.of(email)).stream()
        .filter(customer -> trustsApp || !customer.hasAppAddress())
        .toList();
  }

  /** The customer under whom the holder of a pass buys. One is added if they were only guests. */
  public Buyer accountOf(Shopper shopper) {
    ShopPass pass = requireNonNull(shopper.pass());
    if (pass.customerId() != null) {
      return customers.byAppId(pass.tenant(), pass.customerId()).asBuyer();
    }
    return shopper
        .likelyBuyer()
        .orElseGet(
            () -> transactions.call(() -> addAccount(pass.tenant(), requireNonNull(pass.email()))));
  }

  /** The guest that this browser is under this address. Nothing is stored until a sale begins. */
  public Buyer guestOf(Shopper shopper, String typedEmail) {
    String email = EmailAddresses.read(typedEmail);
    return new Buyer(
        ShopCustomerIds.ofGuest(shopper.visit().browser().orElseThrow(), email), email, null);
  }

  /** Call this in the transaction that begins the guest's sale. */
  @TransactionAttribute(MANDATORY)
  public void rememberGuest(Shopper shopper, Buyer guest) {
    customers
        .lockOrAdd(shopper.tenant(), guest.id(), Customer.AddedBy.GUEST)
        .markGuest(guest, shopper.visit().browser().orElseThrow());
  }

  /** Ends the pass on the server, and this browser's hold on what it bought as a guest. */
  public void signOut(Shopper shopper) {
    ShopPass pass = shopper.pass();
    transactions.run(
        () -> {
          List<String> guests = shopper.browserGuests().stream().map(Buyer::id).toList();
          if (!guests.isEmpty()) {
            customers.lockByAppIds(shopper.tenant(), guests).forEach(Customer::forgetBrowser);
          }
          if (pass != null) {
            spentTokens.spend(pass.tenant(), pass, pass.expiresAt());
          }
        });
  }

  private boolean isLive(Visit visit, ShopPass pass) {
    return pass.tenant().equals(visit.tenant())
        && clock.now().isBefore(pass.expiresAt())
        && !spentTokens.isSpent(pass.tenant(), pass);
  }

  private List<Customer> openedBy(ShopPass pass) {
    if (pass.email() != null) {
      return underAddress(pass.tenant(), pass.email());
    }
    // The customer may have been erased, and their id then reused without a buyer's details.
    return customers.findByAppId(pass.tenant(), requireNonNull(pass.customerId())).stream()
        .filter(customer -> customer.email().isPresent())
        .toList();
  }

  /** The tenant's lock keeps two devices from each adding an account. */
  private Buyer addAccount(TenantId tenant, String email) {
    tenants.lock(tenant);
    return underAddress(tenant, email).stream()
        .filter(customer -> !customer.isGuest())
        .findFirst()
        .orElseGet(
            () -> {
              Customer added =
                  customers.lockOrAdd(tenant, ShopCustomerIds.nextBuyer(), Customer.AddedBy.BUYER);
              added.update(email, null, Customer.AddedBy.BUYER);
              return added;
            })
        .asBuyer();
  }
}
