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
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The app's own notes on an object: up to 50 pairs of strings. They never reach a provider. */
@Documented
@Constraint(validatedBy = Metadata.Check.class)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface Metadata {
  String message() default
      "must be at most 50 pairs of strings, with keys of 1 to 255 characters and values of at most 2000";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Checks the number of pairs and their lengths. */
  class Check implements ConstraintValidator<Metadata, Map<String, String>> {
    @Override
    public boolean isValid(
        @Nullable Map<String, String> pairs, ConstraintValidatorContext context) {
      return pairs == null
          || (pairs.size() <= 50 && pairs.entrySet().stream().allMatch(Check::fits));
    }

    private static boolean fits(Map.Entry<String, String> pair) {
      return !pair.getKey().isEmpty()
          && pair.getKey().length() <= 255
          && pair.getValue() != null
          && pair.getValue().length() <= 2000;
    }
  }
}
