package io.tillhouse.sandbox.payment;

import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.payment.Instrument.Kind;
import io.tillhouse.sandbox.payment.Verification.Intent;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Money;
import java.util.Optional;
import java.util.Set;

/** 3-D Secure: which buyers the bank has verified, and which requests it refuses without that. */
public final class Verifications {
  static final String REQUIRED = "CARD_DECLINED_VERIFICATION_REQUIRED";

  private static final Set<Kind> VERIFIABLE = Set.of(Kind.CARD, Kind.CARD_ON_FILE, Kind.GOOGLE_PAY);

  /** What a token from {@code verifyBuyer} stands for. */
  record Proof(String source, Verification verification) {}

  private final Merchant merchant;

  /** By the source token that was verified, or by the id of the payment that it made. */
  private final Table<Verification> bySource;

  private final Table<Proof> proofs;

  public Verifications(Merchant merchant) {
    this.merchant = merchant;
    bySource = merchant.store().table("verification", Verification.class);
    proofs = merchant.store().table("verification token", Proof.class);
  }

  /** Records that a token carries its own verification, as one from {@code tokenize} does. */
  public void attach(String source, Verification verification) {
    bySource.put(source, verification);
  }

  /** Returns a {@code verification_token}, which is good for one request with this source. */
  public String prove(String source, Verification verification) {
    String token = "verf:" + Ids.random(27);
    proofs.put(token, new Proof(source, verification));
    return token;
  }

  /** The verification that a request to charge or to store its source comes with. */
  Optional<Verification> of(Fields request) {
    String source = request.requiredText("source_id");
    return request
        .text("verification_token")
        .flatMap(proofs::find)
        .filter(proof -> proof.source().equals(source))
        .map(Proof::verification)
        .or(() -> bySource.find(source));
  }

  void spend(Fields request) {
    request
        .text("verification_token")
        .filter(token -> proofs.find(token).isPresent())
        .ifPresent(proofs::remove);
  }

  /** A charge that the seller starts, or keys in from a phone order, needs no verification. */
  boolean allowCharge(Fields request, Instrument instrument, Money total) {
    Fields details = request.object("customer_details").orElseGet(() -> Fields.parse(""));
    boolean bySeller = !details.flag("customer_initiated", true);
    boolean exempt = details.flag("seller_keyed_in", false) || bySeller;
    return of(request)
        .map(verification -> verification.allowsCharging(total))
        .orElse(exempt || !VERIFIABLE.contains(instrument.kind()) || !areRequired());
  }

  /** A card is stored from a token with the intent STORE, or from a CHARGE_AND_STORE payment. */
  boolean allowStoring(Fields request, boolean fromPayment) {
    Intent needed = fromPayment ? Intent.CHARGE_AND_STORE : Intent.STORE;
    return of(request).map(verification -> verification.intent() == needed).orElse(!areRequired());
  }

  private boolean areRequired() {
    return merchant.preferences().verificationRequired();
  }
}
