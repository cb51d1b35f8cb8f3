package tariff;

import java.util.function.Supplier;
import tariff.diagnostic.InvalidInputException;

/** A file or an option is faulty. The message says where, what, and how to mend it. */
public final class TariffException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TariffException(InvalidInputException cause) {
    super(cause.getMessage(), cause);
  }

  static <T> T guarding(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new TariffException(e);
    }
  }
}
