package io.tillhouse.payments.customer;

import io.tillhouse.payments.store.Ids;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The ids of the customers that the public store adds, for whom no app has an id. */
public final class ShopCustomerIds {
  private static final String GUEST = "guest";
  private static final String BUYER = "buyer";
  private static final int ID_LENGTH = 26;

  private ShopCustomerIds() {}

  /** One browser and one address are one guest, however often the form is sent. */
  public static String ofGuest(String browserDigest, String email) {
    String digest = DigestUtils.sha256Hex(browserDigest + " " + email.toLowerCase(Locale.ROOT));
    return GUEST + "_" + digest.substring(0, ID_LENGTH);
  }

  public static String nextBuyer() {
    return Ids.next(BUYER);
  }

  public static boolean isOfGuest(@Nullable String customerId) {
    return Ids.isOfType(GUEST, customerId);
  }

  /** This goes by the id's shape, so that other sales need no query. It must not grant anything. */
  public static boolean isMadeByShop(@Nullable String customerId) {
    return isOfGuest(customerId) || Ids.isOfType(BUYER, customerId);
  }
}
