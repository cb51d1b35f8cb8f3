package tariff.input;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tariff.evaluation.Givens;
import tariff.model.BadInput;
import tariff.model.Location;
import tariff.model.Names;
import tariff.model.Problems;
import tariff.model.Unit;
import tariff.offset.Hourly;
import tariff.offset.MarketData;

/** Reads PJM Data Miner's hourly and five-minute exports, a row at a time. */
public final class DataMiner {
  public static final int MOST_MEGABYTES = 20_000;
  private static final int MOST_NODES = 300;
  private static final String TIME = "datetime_beginning_utc";
  private static final String CURRENT = "row_is_current";
  private static final Unit MW = Unit.parse("MW");
  private static final Unit PRICE = Unit.parse("$/MWh");
  private static final Map<String, MarketData.Service> SERVICES =
      Map.of(
          "sr",
          MarketData.Service.SYNCHRONIZED,
          "pr",
          MarketData.Service.NON_SYNCHRONIZED,
          "nsr",
          MarketData.Service.NON_SYNCHRONIZED,
          "reg",
          MarketData.Service.REGULATION);

  private final MarketData data;
  private final Map<MarketData.Service, Map<Long, Double>> intervals =
      new EnumMap<>(MarketData.Service.class);
  private final Map<String, Hourly> loadAreas = new HashMap<>();

  public DataMiner(MarketData data) {
    this.data = data;
  }

  /** Hands over each current row with the second at which it begins. */
  private static void read(
      UserFile file,
      List<String> required,
      List<String> optional,
      List<String> numeric,
      Function<TableReader, ObjLongConsumer<TableReader.Row>> reader) {
    Problems problems = new Problems();
    TableReader table =
        new TableReader(
            file,
            new Columns(
                Stream.concat(Stream.of(TIME), required.stream()).toList(),
                Stream.concat(Stream.of(CURRENT), optional.stream()).toList(),
                numeric,
                true),
            problems,
            warning -> {});
    Timestamps times = table.timestamps(TIME);
    ObjLongConsumer<TableReader.Row> take = reader.apply(table);
    table.forEach(
        row -> {
          Instant time =
              Objects.equals(row.optional(CURRENT, Givens::truth), false)
                  ? null
                  : row.required(TIME, times::instant);
          if (time != null) {
            take.accept(row, time.getEpochSecond());
          }
        });
    problems.throwIfAny();
  }

  /**
   * Adds a file of hourly LMPs.
   *
   * @param wanted which nodes to keep
   */
  public void prices(UserFile file, boolean dayAhead, Predicate<String> wanted) {
    String suffix = dayAhead ? "_da" : "_rt";
    List<String> figures =
        List.of("total_lmp" + suffix, "congestion_price" + suffix, "marginal_loss_price" + suffix);
    Map<String, Optional<MarketData.Node>> nodes = new HashMap<>();
    read(
        file,
        List.of("pnode_name", figures.get(0)),
        figures.subList(1, 3),
        figures,
        table ->
            (row, second) -> {
              MarketData.Node node =
                  row.required(
                      "pnode_name",
                      name ->
                          nodes
                              .computeIfAbsent(
                                  name, unused -> node(MarketData.name(name), wanted, file))
                              .orElse(null));
              if (node != null) {
                put(
                    dayAhead ? node.dayAhead() : node.realTime(),
                    row,
                    figures.get(0),
                    second,
                    table.signed(PRICE));
                if (dayAhead) {
                  put(node.congestion(), row, figures.get(1), second, table.signed(PRICE));
                  put(node.losses(), row, figures.get(2), second, table.signed(PRICE));
                }
              }
            });
  }

  private Optional<MarketData.Node> node(String name, Predicate<String> wanted, UserFile file) {
    if (!wanted.test(name)) {
      return Optional.empty();
    }
    if (data.nodes().size() >= MOST_NODES && !data.nodes().containsKey(name)) {
      throw new BadInput(
          Location.of(file.name()),
          "The prices are over the limit of " + MOST_NODES + " nodes. Pick some with --node.");
    }
    return Optional.of(
        data.nodes()
            .computeIfAbsent(
                name,
                unused ->
                    new MarketData.Node(new Hourly(), new Hourly(), new Hourly(), new Hourly())));
  }

  /** Whether the hour is new. Exports may overlap, but must then agree. */
  private static boolean put(
      Hourly series,
      TableReader.Row row,
      String column,
      long second,
      Function<String, BigDecimal> reader) {
    BigDecimal figure = row.optional(column, reader);
    int hour = Math.toIntExact(Math.floorDiv(second, 3_600));
    if (figure == null) {
      return false;
    }
    if (second % 3_600 != 0) {
      row.fault(TIME, Names.quote(row.text(TIME)) + " is not on the hour. Export hourly figures.");
    } else if (Double.isNaN(series.at(hour))) {
      series.put(hour, figure.doubleValue());
      return true;
    } else if (Double.compare(series.at(hour), figure.doubleValue()) != 0) {
      row.fault(
          column,
          "An earlier row has "
              + series.at(hour)
              + " for this hour. Keep one, or export "
              + CURRENT
              + " too.");
    }
    return false;
  }

  /** Adds a file of reserve market results, of which one reserve zone's count. */
  public void reserves(UserFile file, String reserveZone) {
    read(
        file,
        List.of("locale", "service", "mcp"),
        List.of(),
        List.of("mcp"),
        table ->
            (row, second) -> {
              MarketData.Service service = SERVICES.get(Names.key(row.text("service")));
              BigDecimal price =
                  service != null && Names.same(row.text("locale"), reserveZone)
                      ? row.optional("mcp", table.signed(PRICE))
                      : null;
              Double earlier =
                  price == null
                      ? null
                      : intervals
                          .computeIfAbsent(service, unused -> new TreeMap<>())
                          .put(second, price.doubleValue());
              if (price != null
                  && earlier != null
                  && Double.compare(earlier, price.doubleValue()) != 0) {
                row.fault("mcp", "An earlier row has " + earlier + " for this interval. Keep one.");
              }
            });
    intervals.forEach(
        (service, prices) -> {
          Map<Integer, DoubleSummaryStatistics> hours = new HashMap<>();
          prices.forEach(
              (second, price) ->
                  hours
                      .computeIfAbsent(
                          (int) Math.floorDiv(second, 3_600),
                          unused -> new DoubleSummaryStatistics())
                      .accept(price));
          hours.forEach(
              (hour, within) ->
                  data.reserves()
                      .computeIfAbsent(service, unused -> new Hourly())
                      .put(hour, within.getAverage()));
        });
  }

  /** Adds a file of metered load. A zone's load areas are summed. */
  public void load(UserFile file) {
    read(
        file,
        List.of("zone", "mw"),
        List.of("load_area"),
        List.of("mw"),
        table ->
            (row, second) -> {
              String zone = row.text("zone").toUpperCase(Locale.ROOT);
              Hourly area =
                  loadAreas.computeIfAbsent(
                      zone + "/" + row.text("load_area"), unused -> new Hourly());
              if (put(area, row, "mw", second, table.signed(MW))) {
                int hour = (int) (second / 3_600);
                data.load().computeIfAbsent(zone, unused -> new Hourly()).add(hour, area.at(hour));
              }
            });
  }
}
