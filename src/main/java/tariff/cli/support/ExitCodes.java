package tariff.cli.support;

/** The exit codes of the program, other than 0 for success. Scripts rely on them. */
public final class ExitCodes {
  /** A check ran and found something, such as a golden difference or a fault in a rule file. */
  static final int FOUND_SOMETHING = 1;

  /** A file or an option has an error that the user can mend. */
  public static final int BAD_INPUT = 2;

  /** The engine has a bug or ran out of memory. This is EX_SOFTWARE in sysexits.h. */
  public static final int ENGINE_FAULT = 70;

  private ExitCodes() {}
}
