package tariff.solver;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A file format for linear and mixed-integer programs, named after its file ending. */
public enum ModelFormat {
  MPS,
  LP;

  /** Returns the format that a file's name ends in. */
  public static Optional<ModelFormat> of(String fileName) {
    String name = fileName.toUpperCase(Locale.ROOT);
    return Stream.of(values()).filter(format -> name.endsWith("." + format)).findAny();
  }
}
