package tariff.diagnostic;

/** A piece of text is not what it should be. Whoever knows where it stood makes it a problem. */
public final class Misread extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String advice;

  public Misread(String advice) {
    super(advice, null, false, false);
    this.advice = advice;
  }

  /** What is wrong, and how to mend it. */
  public String advice() {
    return advice;
  }
}
