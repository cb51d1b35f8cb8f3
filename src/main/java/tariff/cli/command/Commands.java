package tariff.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import tariff.cli.support.Console;

/** Registers the commands with picocli, in the order that the help lists them. */
public final class Commands {
  /** The heading of each command's example. */
  static final String EXAMPLE = "%nExample:%n  ";

  private Commands() {}

  /** Adds the command that is named, or all if none is, since setting each one up takes time. */
  public static void addTo(CommandLine line, Console console, String named) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("curve", () -> new CurveCommand(console));
    all.put("clear", () -> new ClearCommand(console));
    all.put("incremental", () -> new IncrementalCommand(console));
    all.put("settle", () -> new SettleCommand(console));
    all.put("explain", () -> new ExplainCommand(console));
    all.put("rules", () -> new RulesCommand(console));
    all.put("history", () -> new HistoryCommand(console));
    all.put("calendar", () -> new CalendarCommand(console));
    all.put("check", () -> new CheckCommand(console));
    all.put("fmt", () -> new FormatCommand(console));
    all.put("golden", () -> new GoldenCommand(console));
    all.put("redline", () -> new RedlineCommand(console));
    all.put("audit", () -> new AuditCommand(console));
    all.put("import", () -> new ImportCommand(console));
    all.put("reconcile", () -> new ReconcileCommand(console));
    all.put("synthesize", () -> new SynthesizeCommand(console));
    all.put("eas", () -> new OffsetCommand(console));
    all.put("simulate", () -> new SimulateCommand(console));
    all.put("schema", () -> new SchemaCommand(console));
    all.put("serve", () -> new ServeCommand(console));
    all.put("lsp", () -> new LanguageServerCommand(console));
    all.put("init", () -> new InitCommand(console));
    all.put("completion", () -> new CompletionCommand(console));
    // The completion script has to describe every command.
    if (all.containsKey(named) && !named.equals("completion")) {
      all.keySet().retainAll(Set.of(named));
    }

    all.values().forEach(command -> line.addSubcommand(command.get()));
  }
}
