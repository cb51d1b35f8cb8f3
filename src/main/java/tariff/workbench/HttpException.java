package tariff.workbench;

/** A request that is not carried out, with the HTTP status that says why. */
final class HttpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  HttpException(int status, String advice) {
    super(advice);
    this.status = status;
  }

  int status() {
    return status;
  }
}
