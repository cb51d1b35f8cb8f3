package tariff.diagnostic;

/** Thrown when the engine breaks one of its own guarantees. It is a bug, not a user's mistake. */
public final class InternalEngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InternalEngineException(String message) {
    super(message);
  }

  public InternalEngineException(String message, Throwable cause) {
    super(message, cause);
  }
}
