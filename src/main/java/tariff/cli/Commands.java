package tariff.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;

/** The commands, in the order that help lists them. */
final class Commands {
  /** The heading of each command's example. */
  static final String EXAMPLE = "%nExample:%n  ";

  private Commands() {}

  /** Setting a command up takes time, so only the one that is named is, if any is. */
  static CommandLine line(Console console, String named) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("curve", () -> new AuctionCommands.CurveCommand(console));
    all.put("clear", () -> new AuctionCommands.ClearCommand(console));
    all.put("incremental", () -> new AuctionCommands.IncrementalCommand(console));
    all.put("explain", () -> new AuctionCommands.ExplainCommand(console));
    all.put("rules", () -> new RuleCommands.RulesCommand(console));
    all.put("calendar", () -> new RuleCommands.CalendarCommand(console));
    all.put("check", () -> new RuleCommands.CheckCommand(console));
    all.put("fmt", () -> new RuleCommands.FormatCommand(console));
    all.put("golden", () -> new ReviewCommands.GoldenCommand(console));
    all.put("redline", () -> new ReviewCommands.RedlineCommand(console));
    all.put("audit", () -> new ReviewCommands.AuditCommand(console));
    all.put("import", () -> new FileCommands.ImportCommand(console));
    all.put("reconcile", () -> new FileCommands.ReconcileCommand(console));
    all.put("eas", () -> new StudyCommands.OffsetCommand(console));
    all.put("simulate", () -> new StudyCommands.SimulateCommand(console));
    all.put("schema", () -> new RuleCommands.SchemaCommand(console));
    all.put("serve", () -> new ServeCommand(console));
    all.put("init", () -> new FileCommands.InitCommand(console));
    all.put("completion", () -> new FileCommands.CompletionCommand(console));
    if (all.containsKey(named)) {
      all.keySet().retainAll(Set.of(named));
    }
    CommandLine line = new CommandLine(new Main());
    all.values().forEach(command -> line.addSubcommand(command.get()));
    return line;
  }
}
