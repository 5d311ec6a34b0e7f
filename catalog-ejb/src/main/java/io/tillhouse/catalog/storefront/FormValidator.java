package io.tillhouse.catalog.storefront;

import io.tillhouse.payments.problem.Errors;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Size;
import java.util.Comparator;
import java.util.Locale;

/** Checks a buyer's input against the constraints that the same request has in the API. */
@ApplicationScoped
class FormValidator {
  @Inject Validator validator;

  void requireValid(Record request) {
    validator.validate(request).stream()
        .min(Comparator.comparing(FormValidator::describe))
        .ifPresent(
            violation -> {
              throw Errors.INVALID_FIELD.at(
                  violation.getPropertyPath().toString(), describe(violation));
            });
  }

  private static String describe(ConstraintViolation<?> violation) {
    String rule =
        violation.getConstraintDescriptor().getAnnotation() instanceof Size size
            ? String.format(Locale.US, "must be at most %,d characters", size.max())
            : violation.getMessage();
    return violation.getPropertyPath() + " " + rule;
  }
}
