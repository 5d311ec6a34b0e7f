package io.tillhouse.pages.shop;

import io.tillhouse.payments.billing.collection.CollectionStatus;
import io.tillhouse.payments.billing.collection.CollectionView;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Instructions;
import io.tillhouse.payments.provider.Rail;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A collection whose money has not arrived, as the pages show it to the buyer. */
public final class CollectionDisplay {
  private final CollectionView collection;
  private final Duration left;

  /** The step of the payment that the page shows. */
  public enum Step {
    PREPARING,
    TRANSFER,
    PROMPT,
    CODE,
    LINK,
    CONFIRMING,
    FAILED,
    EXPIRED
  }

  CollectionDisplay(CollectionView collection, Duration left) {
    this.collection = collection;
    this.left = left;
  }

  public String getId() {
    return collection.id();
  }

  public String getUrl() {
    return Navigation.collectionUrl(getId());
  }

  /** What the buyer has to send, which may include the provider's fee. */
  public String getAmount() {
    Instructions instructions = collection.instructions();
    Long withFee = instructions == null ? null : instructions.amount();
    return new Money(withFee == null ? collection.amount() : withFee, collection.currency())
        .display();
  }

  public @Nullable Instructions getInstructions() {
    return collection.instructions();
  }

  /** The URL of the provider's page, if the buyer has to pay there. */
  public @Nullable String getLink() {
    Instructions instructions = collection.instructions();
    String url = instructions == null ? null : instructions.url();
    return url != null && url.matches("https?://.*") ? url : null;
  }

  public Step getStep() {
    return switch (collection.status()) {
      case PENDING -> left.isNegative() ? Step.CONFIRMING : stepOf(collection.instructions());
      case PROCESSING, COMPLETED -> Step.CONFIRMING;
      case FAILED, CANCELED -> Step.FAILED;
      case EXPIRED -> Step.EXPIRED;
    };
  }

  public boolean isOver() {
    return collection.status().isFinal();
  }

  /** Whether the buyer still lacks the goods, and may start another payment. */
  public boolean isWorthRetrying() {
    return isOver() && !wasReplaced();
  }

  /** Null unless the buyer has something to do. */
  public @Nullable String getTimeLeft() {
    return switch (getStep()) {
      case TRANSFER, PROMPT, CODE, LINK -> BuyerText.minutes(left);
      case PREPARING, CONFIRMING, FAILED, EXPIRED -> null;
    };
  }

  /** Seconds until the page reloads, or 0 for never. A reload loses what is typed or selected. */
  public int getPause() {
    return switch (getStep()) {
      case PREPARING, PROMPT, CONFIRMING -> 2;
      case TRANSFER, LINK -> 15;
      case CODE, FAILED, EXPIRED -> 0;
    };
  }

  public String getHeadline() {
    return switch (getStep()) {
      case PREPARING -> "Preparing your payment";
      case TRANSFER -> "Transfer " + getAmount();
      case PROMPT -> "Approve it on your phone";
      case CODE -> "Enter your code";
      case LINK -> "Pay from your bank";
      case CONFIRMING -> "Confirming your payment";
      case FAILED ->
          wasReplaced() ? "This payment is no longer needed" : "This payment did not go through";
      case EXPIRED -> "The time to pay ran out";
    };
  }

  public @Nullable String getAdvice() {
    Instructions instructions = collection.instructions();
    return switch (getStep()) {
      case PREPARING -> "How to pay will be shown here in a moment.";
      case TRANSFER ->
          "Send exactly this amount, in one transfer. The account is for this payment only.";
      case PROMPT, CODE -> instructions == null ? null : instructions.prompt();
      case LINK -> "The payment page opens in a new tab. Come back here when you have paid.";
      case CONFIRMING -> "We do not know yet whether it went through. Please do not pay again.";
      case FAILED -> whyItFailed();
      case EXPIRED ->
          "No money arrived in time, so please do not send it now. If you have already sent it, contact the seller, who can refund it or give you your purchase.";
    };
  }

  private boolean wasReplaced() {
    return Failure.REPLACED.equals(collection.failure());
  }

  private String whyItFailed() {
    if (collection.status() == CollectionStatus.CANCELED) {
      return wasReplaced()
          ? "You have paid for this another way, so please send nothing. If you have already sent it, the seller can refund it."
          : "The seller has canceled it, so please send nothing. If you have already sent it, contact the seller.";
    }
    if (Failure.declined(DeclineCode.WRONG_AMOUNT).equals(collection.failure())) {
      return "The amount that was sent is not the price, so it was turned back. If you have since sent the right amount, your purchase opens when it arrives. If the wrong one does not return to your account, contact the seller.";
    }
    if (collection.instructions() != null) {
      return "It was declined or given up, and the seller has received nothing.";
    }
    Failure failure = collection.failure();
    if (failure != null && failure.blamesTheInput()) {
      return BuyerText.of(failure.asRefusal(null));
    }
    return "It could not be started, and nothing was charged."
        + (collection.rail() == Rail.MOMO ? " Please check the number and the network." : "");
  }

  private static Step stepOf(@Nullable Instructions instructions) {
    if (instructions == null) {
      return Step.PREPARING;
    }
    return switch (instructions.kind()) {
      case BANK_TRANSFER -> Step.TRANSFER;
      case MOMO_PROMPT -> Boolean.TRUE.equals(instructions.otpRequired()) ? Step.CODE : Step.PROMPT;
      case HOSTED_PAGE -> Step.LINK;
    };
  }
}
