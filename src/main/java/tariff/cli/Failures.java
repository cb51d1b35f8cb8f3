package tariff.cli;

import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine;
import tariff.TariffException;
import tariff.cli.support.ExitCodes;
import tariff.diagnostic.InvalidInputException;

/** Says why a command failed, and gives its exit code. */
record Failures(PrintWriter err)
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  @Override
  public int handleParseException(CommandLine.ParameterException e, String[] arguments) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.print(command + ": error: " + e.getMessage() + "\n");
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.print("See '" + command + " --help'.\n");
    return ExitCodes.BAD_INPUT;
  }

  @Override
  public int handleExecutionException(
      Exception e, CommandLine line, CommandLine.ParseResult parsed) {
    return report(e);
  }

  int report(Throwable e) {
    if (e instanceof TariffException || e instanceof InvalidInputException) {
      err.print(e.getMessage());
      return ExitCodes.BAD_INPUT;
    }
    if (e instanceof IOException) {
      err.print("tariff: error: the result could not be written: " + e.getMessage() + "\n");
      return ExitCodes.BAD_INPUT;
    }
    err.print("tariff: the engine has a fault; your input is not to blame. Please report this:\n");
    e.printStackTrace(err);
    return ExitCodes.ENGINE_FAULT;
  }
}
