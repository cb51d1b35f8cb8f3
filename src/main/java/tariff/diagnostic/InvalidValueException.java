package tariff.diagnostic;

/**
 * Thrown when a value cannot be parsed or used. The caller, which knows the file and line, turns it
 * into a {@link Diagnostic}.
 */
public final class InvalidValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String message;

  public InvalidValueException(String message) {
    super(message, null, false, false);
    this.message = message;
  }

  /** Returns what is wrong, and how to mend it. */
  public String message() {
    return message;
  }
}
