package io.tillhouse.payments.money;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An ISO 4217 currency, in any letter case. */
@Documented
@Constraint(validatedBy = CurrencyCode.Check.class)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface CurrencyCode {
  String message() default "must be an ISO 4217 currency code, such as USD";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Also refuses the codes that are not money, such as XXX: they have no minor unit. */
  class Check implements ConstraintValidator<CurrencyCode, String> {
    @Override
    public boolean isValid(@Nullable String code, ConstraintValidatorContext context) {
      return code == null || isMoney(code);
    }

    public static boolean isMoney(String code) {
      try {
        return Currency.getInstance(code.toUpperCase(Locale.ROOT)).getDefaultFractionDigits() >= 0;
      } catch (IllegalArgumentException e) {
        return false;
      }
    }
  }
}
