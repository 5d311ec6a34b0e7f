package io.tillhouse.catalog.shopper;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.store.TenantId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The person at the browser, and the customers whose purchases they may see. One person can be
 * several customers, because each guest purchase in a new browser makes a new one.
 *
 * @param accounts the customers that a full pass opens, other than guests. Cards are saved and
 *     charged only under these, since a stranger's browser may open a guest with the same address.
 * @param browserGuests the guests who bought with this browser
 * @param addressGuests the guests who typed the address that the pass proves
 */
public record Shopper(
    Visit visit,
    @Nullable ShopPass pass,
    List<Buyer> accounts,
    List<Buyer> browserGuests,
    List<Buyer> addressGuests) {

  public TenantId tenant() {
    return visit.tenant();
  }

  public boolean isSignedIn() {
    return pass != null && pass.isFull();
  }

  /** The address of a shopper who is signed in. */
  public Optional<String> email() {
    return Optional.ofNullable(pass)
        .map(ShopPass::email)
        .or(() -> accounts.stream().findFirst().map(Buyer::email));
  }

  public void requireSignedIn() {
    if (!isSignedIn()) {
      throw visit.inPublicStore()
          ? ShopErrors.SIGN_IN_NEEDED.because("This needs a sign-in.")
          : ShopErrors.PASS_TOO_NARROW.because("This pass opens one course only.");
    }
  }

  /** Whether a purchase now would be a guest's. */
  public boolean isGuest() {
    return visit.inPublicStore() && !isSignedIn();
  }

  /**
   * The shopper as they buy this course. With a pass for that one course they buy as its customer,
   * and not as a guest, so that the seller's app sees the purchase.
   */
  public Shopper buying(String courseId) {
    if (pass == null || !courseId.equals(pass.onlyCourse())) {
      return this;
    }
    Visit byLink = new Visit(tenant(), false, visit.browserCookie(), visit.client());
    return new Shopper(byLink, pass, accounts, browserGuests, addressGuests);
  }

  public boolean maySee(String productId) {
    return visit.inPublicStore() || (pass != null && pass.opens(productId));
  }

  /** The customers whose receipts and library the shopper may open. There is at least one. */
  public List<String> requireCustomers() {
    List<String> all = customers();
    if (all.isEmpty()) {
      requireSignedIn();
    }
    return all;
  }

  public List<String> customers() {
    return idsOf(Stream.of(accounts, browserGuests, addressGuests)).distinct().toList();
  }

  /** The customers whose access to this product counts as the shopper's. */
  public List<String> ownersOf(String productId) {
    return Stream.concat(customers().stream(), holderFor(productId)).distinct().toList();
  }

  /**
   * The customers whose unfinished payment holds up a new one. Guests in other browsers are left
   * out, or a stranger could block a purchase by typing someone's address.
   */
  public List<String> payersOf(String productId) {
    return Stream.concat(idsOf(Stream.of(accounts, browserGuests)), holderFor(productId))
        .distinct()
        .toList();
  }

  /** The customer that a purchase would most likely be made as, if they exist yet. */
  public Optional<Buyer> likelyBuyer() {
    return isSignedIn()
        ? accounts.stream().findFirst()
        : browserGuests.stream().reduce((older, newer) -> newer);
  }

  private Stream<String> holderFor(String productId) {
    return pass != null && pass.opens(productId)
        ? Stream.ofNullable(pass.customerId())
        : Stream.empty();
  }

  private static Stream<String> idsOf(Stream<List<Buyer>> groups) {
    return groups.flatMap(List::stream).map(Buyer::id);
  }

  @Override
  public String toString() {
    return "Shopper[" + tenant().value() + "]";
  }
}
