package io.tillhouse.catalog.imports.file;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;

/** A column that some kind of import takes. */
public enum Column {
  ID,
  EMAIL,
  NAME,
  GIVEN_NAME,
  FAMILY_NAME,
  TITLE,
  PRICE,
  CURRENCY,
  KIND,
  DESCRIPTION,
  PUBLISHED,
  CUSTOMER_ID,
  PRODUCT_ID,
  PURCHASED_AT;

  /**
   * Refuses the row. The cause is stored with the import, and outlives an erasure, so it must quote
   * nothing that could be personal.
   *
   * @param cause the rest of a sentence that begins with the column's name
   */
  public Refusal refuse(String cause) {
    return Errors.INVALID_FIELD.at(Json.name(this), Json.name(this) + " " + cause);
  }
}
