package io.tillhouse.payments.input;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.tillhouse.payments.problem.Errors;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.Comparator;
import java.util.Optional;

/**
 * Checks a request against its Bean Validation annotations, whether it came as JSON or from a form.
 */
@ApplicationScoped
public class RequestValidator {
  @Inject Validator validator;

  /**
   * Returns the request if it is valid. Otherwise it throws a refusal that names one invalid field,
   * and never quotes that field's value.
   */
  public <T> T check(T request) {
    Optional<ConstraintViolation<T>> violation =
        validator.validate(request).stream()
            .min(
                Comparator.<ConstraintViolation<T>, String>comparing(RequestValidator::fieldOf)
                    .thenComparing(ConstraintViolation::getMessage));
    if (violation.isPresent()) {
      String field = fieldOf(violation.get());
      throw Errors.INVALID_FIELD.at(
          field,
          field
              + " "
              + (violation.get().getInvalidValue() == null
                  ? "is required"
                  : violation.get().getMessage()));
    }
    return request;
  }

  private static String fieldOf(ConstraintViolation<?> violation) {
    String path = violation.getPropertyPath().toString().replaceAll("\\.<[^>]*>", "");
    boolean keepsItsNames = violation.getRootBeanClass().isAnnotationPresent(JsonNaming.class);
    return keepsItsNames ? path : new PropertyNamingStrategies.SnakeCaseStrategy().translate(path);
  }
}
