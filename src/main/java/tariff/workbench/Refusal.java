package tariff.workbench;

/** A request that is not carried out, with the HTTP status that says why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String advice) {
    super(advice);
    this.status = status;
  }

  int status() {
    return status;
  }
}
