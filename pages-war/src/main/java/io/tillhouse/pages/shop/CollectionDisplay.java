package io.tillhouse.pages.shop;

import io.tillhouse.payments.billing.collection.CollectionStatus;
import io.tillhouse.payments.billing.collection.CollectionView;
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
  private final BuyerText text;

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

  CollectionDisplay(CollectionView collection, Duration left, BuyerText text) {
    this.text = text;
    this.collection = collection;
    this.left = left;
  }

  /** What the buyer has to send, which may include the provider's fee. */
  public String getAmount() {
    Instructions instructions = collection.instructions();
    Long withFee = instructions == null ? null : instructions.amount();
    return text.amount(withFee == null ? collection.amount() : withFee, collection.currency());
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
      case TRANSFER, PROMPT, CODE, LINK -> text.minutes(left);
      case PREPARING, CONFIRMING, FAILED, EXPIRED -> null;
    };
  }

  /** Seconds until the page looks for news, or 0 for never. A reload loses what is typed. */
  public int getPause() {
    return switch (getStep()) {
      case PREPARING, PROMPT, CONFIRMING -> 2;
      case TRANSFER, LINK -> 15;
      case CODE, FAILED, EXPIRED -> 0;
    };
  }

  public boolean isCancelable() {
    return getTimeLeft() != null;
  }

  public String getHeadline() {
    if (getStep() == Step.TRANSFER) {
      return text.of("collection.transfer", getAmount());
    }
    if (collection.status() == CollectionStatus.CANCELED) {
      return text.of(wasReplaced() ? "collection.not-needed" : "collection.canceled");
    }
    return text.about("collection.headline", getStep());
  }

  /** A prompt is in the provider's own words. */
  public @Nullable String getAdvice() {
    Instructions instructions = collection.instructions();
    return switch (getStep()) {
      case PREPARING -> text.of("collection.advice.preparing");
      case TRANSFER -> text.of("collection.advice.transfer");
      case PROMPT, CODE -> instructions == null ? null : instructions.prompt();
      case LINK -> text.of("collection.advice.link");
      case CONFIRMING -> text.of("collection.advice.confirming");
      case FAILED -> whyItFailed();
      case EXPIRED -> text.of("collection.advice.expired");
    };
  }

  private boolean wasReplaced() {
    return Failure.REPLACED.equals(collection.failure());
  }

  private String whyItFailed() {
    Failure failure = collection.failure();
    if (collection.status() == CollectionStatus.CANCELED) {
      return text.of(wasReplaced() ? "collection.failed.replaced" : "collection.failed.canceled");
    }
    if (Failure.declined(DeclineCode.WRONG_AMOUNT).equals(failure)) {
      return text.of("collection.failed.wrong-amount");
    }
    if (collection.instructions() != null) {
      return text.of("collection.failed.declined");
    }
    if (failure != null && failure.blamesTheInput()) {
      return new RefusalText(text).of(failure.asRefusal(null));
    }
    return text.of(
        collection.rail() == Rail.MOMO ? "collection.failed.phone" : "collection.failed.start");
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
