package io.tillhouse.payments.provider;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls of a provider that has {@link Capability#COLLECTIONS}. */
public interface CollectionCalls {
  Progress open(CollectionRequest request);

  /** Reads the collection's progress. Returns empty if the provider never received the request. */
  Optional<Progress> check(CollectionRequest request);

  /** Passes on the one-time password that the buyer's phone received. */
  Progress submitOtp(CollectionRequest request, String otp);

  /**
   * How far a collection has got.
   *
   * @param instructions what the buyer has to do. The provider may leave them out of a later
   *     answer, even while it is still waiting for the buyer.
   * @param payment null while the collection is waiting for the buyer
   */
  record Progress(@Nullable Instructions instructions, @Nullable PaymentFact payment) {}
}
