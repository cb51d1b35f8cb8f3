package tariff.cli;

import java.util.List;

/** The commands, in the order that help lists them. */
final class Commands {
  /** The heading of each command's example. */
  static final String EXAMPLE = "%nExample:%n  ";

  private Commands() {}

  static List<Object> all(Console console) {
    return List.of(
        new AuctionCommands.CurveCommand(console),
        new AuctionCommands.ClearCommand(console),
        new AuctionCommands.IncrementalCommand(console),
        new AuctionCommands.ExplainCommand(console),
        new RuleCommands.RulesCommand(console),
        new RuleCommands.CalendarCommand(console),
        new RuleCommands.CheckCommand(console),
        new RuleCommands.FormatCommand(console),
        new ReviewCommands.GoldenCommand(console),
        new ReviewCommands.RedlineCommand(console),
        new ReviewCommands.AuditCommand(console));
  }
}
