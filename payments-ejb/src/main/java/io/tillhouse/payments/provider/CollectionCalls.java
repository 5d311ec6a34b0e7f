package io.tillhouse.payments.provider;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls of a provider that has {@link Capability#COLLECTIONS}. */
public interface CollectionCalls {
  Progress open(CollectionRequest request);

  /** Empty if the provider never got the request. */
  Optional<Progress> check(CollectionRequest request);

  /** Passes on the one-time password that the buyer's phone received. */
  Progress submitOtp(CollectionRequest request, String otp);

  /**
   * How far a collection has got. While it waits for the buyer there is no payment, and the
   * provider may or may not repeat the instructions.
   */
  record Progress(@Nullable Instructions instructions, @Nullable PaymentFact payment) {}
}
