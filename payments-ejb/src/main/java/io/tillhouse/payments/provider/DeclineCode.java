package io.tillhouse.payments.provider;

/** Why a card or an account was declined, in the same words for every provider. */
public enum DeclineCode {
  GENERIC_DECLINE("The card was declined."),
  INSUFFICIENT_FUNDS("There are not enough funds."),
  INCORRECT_CVV("The security code is wrong."),
  INCORRECT_POSTAL_CODE("The postal code is wrong."),
  INVALID_EXPIRY("The expiry date is wrong."),
  EXPIRED_CARD("The card has expired."),
  INVALID_CARD("The card number or account is not valid."),
  CARD_NOT_SUPPORTED("This kind of card is not accepted."),
  LIMIT_EXCEEDED("The amount is over a limit of the card."),
  SELLER_REFUSED("The seller cannot take this payment at present."),
  VERIFICATION_REQUIRED("The bank wants the buyer to confirm the payment."),
  CALL_ISSUER("The bank wants the buyer to call it."),
  NOT_COMPLETED("The payment did not go through."),
  WRONG_AMOUNT("The amount that was sent is not the amount that was asked."),
  TIMED_OUT("The time to pay ran out.");

  private final String message;

  DeclineCode(String message) {
    this.message = message;
  }

  /** A message that is suitable for showing to the buyer. */
  public String message() {
    return message;
  }
}
