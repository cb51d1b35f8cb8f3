package tariff;

import java.util.List;
import java.util.function.Supplier;
import tariff.diagnostic.InvalidInputException;

/**
 * Thrown when a file or an option has errors. The message says, for each, where it is, what is
 * wrong and how to mend it.
 */
public final class TariffException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<InputError> errors;

  TariffException(InvalidInputException cause) {
    super(cause.getMessage(), cause);
    errors = InputError.of(cause.diagnostics());
  }

  /** Returns the errors that the message lists, as values. */
  public List<InputError> errors() {
    return errors;
  }

  static <T> T guarding(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new TariffException(e);
    }
  }
}
