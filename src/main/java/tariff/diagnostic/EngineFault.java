package tariff.diagnostic;

/** The user cannot mend this: the engine has broken one of its own guarantees. */
public final class EngineFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EngineFault(String message) {
    super(message);
  }

  public EngineFault(String message, Throwable cause) {
    super(message, cause);
  }
}
