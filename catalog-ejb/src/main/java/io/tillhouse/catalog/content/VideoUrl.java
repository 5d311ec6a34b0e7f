package io.tillhouse.catalog.content;

import io.tillhouse.payments.input.HttpUrl;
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

/** An address that {@link Video#of} can read. */
@Documented
@Constraint(validatedBy = VideoUrl.Check.class)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface VideoUrl {
  String message() default
      "must be the address of a video on YouTube, Vimeo or Loom, or the https address of an .mp4, .m4v, .mov, .webm or .ogv file";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Parses the address without resolving it. */
  class Check implements ConstraintValidator<VideoUrl, String> {
    @Override
    public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
      return value == null
          || (new HttpUrl.Check().isValid(value, context) && Video.of(value).isPresent());
    }
  }
}
