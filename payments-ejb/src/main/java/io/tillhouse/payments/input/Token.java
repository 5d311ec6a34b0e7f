package io.tillhouse.payments.input;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** A token from the provider's payment form, and never a card's own number. */
@Documented
@Constraint(validatedBy = Token.Check.class)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface Token {
  String message() default
      "must be a token from the provider's payment form; never send a card number";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /**
   * A token has letters after its prefix (such as {@code cnon:}). A value with no letters there and
   * at least 12 digits is taken for a card number, whatever separates the digits.
   */
  class Check implements ConstraintValidator<Token, String> {
    @Override
    public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
      if (value == null) {
        return true;
      }
      String afterPrefix = value.replaceFirst("^\\p{Alpha}+:", "");
      boolean cardNumber =
          afterPrefix.chars().noneMatch(Character::isLetter)
              && afterPrefix.chars().filter(Character::isDigit).count() >= 12;
      return !cardNumber && value.matches("[!-~]{1,16384}");
    }
  }
}
