package tariff.diagnostic;

/** The user cannot mend this: the engine has broken one of its own guarantees. */
public final class InternalEngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InternalEngineException(String message) {
    super(message);
  }

  public InternalEngineException(String message, Throwable cause) {
    super(message, cause);
  }
}
