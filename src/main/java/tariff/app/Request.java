package tariff.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.clearing.ClearingResult;

/**
 * The options that every command shares.
 *
 * @param rules the folder of rule files
 * @param with dockets, or paths of draft rule files
 * @param readings each {@code name=choice}
 * @param settings each {@code path=value}
 * @param after the JSON of the auction before
 * @param workLimit for the choice of blocks
 */
public record Request(
    Path rules,
    @Nullable LocalDate asOf,
    List<String> with,
    List<String> without,
    List<String> readings,
    List<String> settings,
    @Nullable Path after,
    long workLimit) {

  public static Request of(Path rules) {
    return new Request(
        rules,
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        null,
        ClearingResult.DEFAULT_NODE_LIMIT);
  }

  public Request rules(Path folder) {
    return new Request(folder, asOf, with, without, readings, settings, after, workLimit);
  }

  public Request asOf(@Nullable LocalDate date) {
    return new Request(rules, date, with, without, readings, settings, after, workLimit);
  }

  public Request with(String docketOrFile) {
    return new Request(
        rules, asOf, plus(with, docketOrFile), without, readings, settings, after, workLimit);
  }

  public Request without(String docket) {
    return new Request(
        rules, asOf, with, plus(without, docket), readings, settings, after, workLimit);
  }

  public Request reading(String choice) {
    return new Request(
        rules, asOf, with, without, plus(readings, choice), settings, after, workLimit);
  }

  public Request set(String setting) {
    return new Request(
        rules, asOf, with, without, readings, plus(settings, setting), after, workLimit);
  }

  /** Without the filings that were taken in or left out. */
  public Request plain() {
    return new Request(rules, asOf, List.of(), List.of(), readings, settings, after, workLimit);
  }

  public Request after(@Nullable Path result) {
    return new Request(rules, asOf, with, without, readings, settings, result, workLimit);
  }

  public Request workLimit(long nodes) {
    return new Request(rules, asOf, with, without, readings, settings, after, nodes);
  }

  /** With the day on which the auction opens, if it is known. */
  public Request dated(@Nullable LocalDate auctionDate) {
    return auctionDate == null ? this : set("region.auction_date=" + auctionDate);
  }

  private static List<String> plus(List<String> list, String item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
