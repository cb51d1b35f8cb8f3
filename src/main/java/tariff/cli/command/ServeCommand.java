package tariff.cli.command;

import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tariff.app.InstallLayout;
import tariff.cli.support.Console;
import tariff.workbench.Workbench;

/** The {@code serve} command, which runs the browser workbench until it is stopped. */
@Command(
    name = "serve",
    description = "Open the workbench in a browser.",
    footer = Commands.EXAMPLE + "tariff serve --rules tariff-rules/pjm --dir golden")
final class ServeCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description = "The rule files. Default: the PJM rules.")
  @Nullable Path rules;

  @Option(names = "--dir", paramLabel = "DIR", description = "The golden cases. Default: PJM's.")
  @Nullable Path golden;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on. Default: any free one.")
  int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Workbench workbench =
        Workbench.start(
            console.rules(rules),
            golden == null ? InstallLayout.standardGoldenCases() : golden,
            port)) {
      console.out().write((workbench.address() + "\n").getBytes(StandardCharsets.UTF_8));
      console.out().flush();
      console.err().print("The workbench is at that address. Ctrl-C stops it.\n");
      if (!noBrowser) {
        browse(workbench.address());
      }
      console.err().flush();
      new CountDownLatch(1).await();
    }
    return 0;
  }

  private void browse(URI address) {
    try {
      Desktop.getDesktop().browse(address);
    } catch (IOException | UnsupportedOperationException | LinkageError | java.awt.AWTError e) {
      console.err().print("No browser could be started; open the address in one.\n");
    }
  }
}
