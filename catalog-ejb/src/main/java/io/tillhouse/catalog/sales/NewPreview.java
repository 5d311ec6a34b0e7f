package io.tillhouse.catalog.sales;

import io.tillhouse.payments.money.pricing.PricedOrder;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request to price a cart.
 *
 * @param customer if given, the cart is also refused for what this customer owns or has used
 */
public record NewPreview(
    @Size(max = 100) @Nullable String productId,
    @Size(min = 1, max = PricedOrder.MAX_LINES) @Nullable List<@NotNull @Valid CartItem> items,
    @Size(max = 100) @Nullable String coupon,
    @Valid @Nullable PreviewCustomer customer) {
  /** A customer as a sale names them. Only the id is read. */
  public record PreviewCustomer(
      @NotBlank @Size(max = 255) String id, @Nullable String email, @Nullable String name) {}
}
