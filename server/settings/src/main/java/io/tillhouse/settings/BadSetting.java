package io.tillhouse.settings;

/**
 * Thrown for a setting that prevents start-up. The message is one line that names the setting and
 * never shows its value.
 */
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
