package tariff.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.clearing.problem.SearchOptions;
import tariff.diagnostic.OptionNames;

/**
 * The options that every command shares: which rules count, and which inputs are overridden. Each
 * method returns a changed copy.
 *
 * @param rules the folder of rule files
 * @param asOf counts only the filings that were effective by this date; null counts all accepted
 * @param with the dockets or draft rule files to count, whatever their date and status
 * @param without the dockets to leave out
 * @param readings each {@code name=choice}
 * @param settings the overridden parameters, each {@code path=value}
 * @param after the saved JSON result of the auction before
 * @param nodeLimit bounds the search for the best minimum blocks
 * @param names how messages name the options
 */
public record RunOptions(
    Path rules,
    @Nullable LocalDate asOf,
    List<String> with,
    List<String> without,
    List<String> readings,
    List<String> settings,
    @Nullable Path after,
    long nodeLimit,
    OptionNames names) {

  public static RunOptions of(Path rules) {
    return new RunOptions(
        rules,
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        null,
        SearchOptions.DEFAULT_NODE_LIMIT,
        OptionNames.JAVA);
  }

  public RunOptions rules(Path folder) {
    return new RunOptions(folder, asOf, with, without, readings, settings, after, nodeLimit, names);
  }

  public RunOptions asOf(@Nullable LocalDate date) {
    return new RunOptions(rules, date, with, without, readings, settings, after, nodeLimit, names);
  }

  public RunOptions with(String docketOrFile) {
    return new RunOptions(
        rules,
        asOf,
        plus(with, docketOrFile),
        without,
        readings,
        settings,
        after,
        nodeLimit,
        names);
  }

  public RunOptions without(String docket) {
    return new RunOptions(
        rules, asOf, with, plus(without, docket), readings, settings, after, nodeLimit, names);
  }

  public RunOptions reading(String choice) {
    return new RunOptions(
        rules, asOf, with, without, plus(readings, choice), settings, after, nodeLimit, names);
  }

  public RunOptions set(String setting) {
    return new RunOptions(
        rules, asOf, with, without, readings, plus(settings, setting), after, nodeLimit, names);
  }

  /** Returns these options without the filings that were added or left out, as a baseline. */
  public RunOptions withoutFilingOverrides() {
    return new RunOptions(
        rules, asOf, List.of(), List.of(), readings, settings, after, nodeLimit, names);
  }

  public RunOptions after(@Nullable Path result) {
    return new RunOptions(rules, asOf, with, without, readings, settings, result, nodeLimit, names);
  }

  public RunOptions nodeLimit(long nodes) {
    return new RunOptions(rules, asOf, with, without, readings, settings, after, nodes, names);
  }

  public RunOptions names(OptionNames other) {
    return new RunOptions(rules, asOf, with, without, readings, settings, after, nodeLimit, other);
  }

  /** Returns these options with the day on which the auction opens, if it is known. */
  public RunOptions withAuctionDate(@Nullable LocalDate auctionDate) {
    return auctionDate == null ? this : set("region.auction_date=" + auctionDate);
  }

  private static List<String> plus(List<String> list, String item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
