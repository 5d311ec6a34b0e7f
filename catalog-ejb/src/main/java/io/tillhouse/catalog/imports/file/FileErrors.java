package io.tillhouse.catalog.imports.file;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;

/** The refusals of a whole file. Each takes the rest of a sentence that begins "The file". */
final class FileErrors {
  private FileErrors() {}

  static Refusal unreadable(String cause) {
    return Errors.INVALID_FIELD.at("file", "The file " + cause);
  }

  static Refusal tooLarge(String cause) {
    return Errors.BODY_TOO_LARGE.at("file", "The file " + cause + " Split it into smaller ones.");
  }

  static Refusal damagedWorkbook() {
    return unreadable("is not an XLSX workbook, or is damaged. Save it again as XLSX or CSV.");
  }
}
