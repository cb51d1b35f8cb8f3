package tariff.diagnostic;

/** A piece of text is not what it should be. Whoever knows where it stood makes it a problem. */
public final class InvalidValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String message;

  public InvalidValueException(String message) {
    super(message, null, false, false);
    this.message = message;
  }

  /** What is wrong, and how to mend it. */
  public String message() {
    return message;
  }
}
