package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.wire.Refusal;
import java.util.List;

/** What one provider makes of a call. Any method may throw that provider's {@link Refusal}. */
public interface ProviderApi<S extends Seller, O extends ApiOperation> {
  List<O> operations();

  /** Whose token this is or once was. */
  S ownerOf(String token);

  void authenticate(S seller, String token);

  Reply answer(S seller, Call<O> call);

  /** The error that a fault asks for. */
  Refusal errorOf(Fault fault);

  Refusal rateLimit();
}
