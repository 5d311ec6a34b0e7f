package io.tillhouse.database;

/** A backup, a database or a key that cannot be used as asked. The message is for the operator. */
public final class UnusableDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnusableDataException(String message) {
    super(message);
  }
}
