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

/** An absolute http or https URL with a host and no credentials. */
@Documented
@Constraint(validatedBy = HttpUrl.Check.class)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface HttpUrl {
  String message() default
      "must be an http or https URL of at most 2000 characters, without a user name";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Parses the URL without resolving it. */
  class Check implements ConstraintValidator<HttpUrl, String> {
    @Override
    public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
      return value == null || (value.length() <= 2000 && Urls.parse(value).isPresent());
    }
  }
}
