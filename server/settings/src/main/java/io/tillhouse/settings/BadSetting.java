package io.tillhouse.settings;

/** A setting that stops the start. Its message is one line that names it and shows no value. */
public final class BadSetting extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadSetting(String message) {
    super(message);
  }

  /** Reads as a sentence: {@code new BadSetting("TILLHOUSE_PORT", "must be a number")}. */
  public BadSetting(String name, String problem) {
    this(name + " " + problem + ".");
  }
}
