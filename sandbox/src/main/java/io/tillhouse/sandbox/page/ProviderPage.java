package io.tillhouse.sandbox.page;

import io.tillhouse.sandbox.merchant.Seller;
import java.util.List;

/** One provider's part of the control page. */
public interface ProviderPage {
  String provider();

  List<? extends Seller> sellers();

  /** The form that creates a new seller. */
  Html newSellerForm();

  Html panels(String sellerId);
}
