package tariff.workbench;

/** Thrown to refuse a request. It carries the HTTP status and a message for the user. */
final class HttpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  HttpException(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
