package tariff.io.market;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.io.file.UserFile;
import tariff.io.table.TableSchema;
import tariff.model.Unit;
import tariff.offset.data.HourlySeries;
import tariff.offset.data.MarketData;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.contract.FileFigure;
import tariff.rules.evaluation.ExpectedRange;
import tariff.util.NameMatcher;
import tariff.util.Texts;

/**
 * Reads hourly locational marginal prices (LMPs), in $/MWh, from exports of PJM Data Miner or
 * gridstatus. Call {@link #read} for each file, and then {@link #addTo}, which gives each pricing
 * node a unique name.
 */
public final class LmpReader {
  private static final int MAX_NODES = 300;

  /** A real LMP is seldom exactly zero, so this many zeros most likely stand for gaps. */
  private static final int SUSPECT_ZERO_HOURS = 72;

  private static final Unit PRICE_UNIT = Unit.parse("$/MWh");
  private static final String NAME = "pnode_name";
  private static final String ID = "pnode_id";
  private static final String MARKET = "market";

  private final Predicate<String> nameFilter;
  private final Collection<String> requestedNodes;
  private final Consumer<String> warn;
  private final Map<NodeKey, MarketData.PricingNode> nodes = new LinkedHashMap<>();

  /** Identifies a node by name and id, since PJM's names are not unique. The id may be empty. */
  private record NodeKey(String name, String id) {}

  /**
   * Creates a reader for both the day-ahead and the real-time files.
   *
   * @param nameFilter selects the nodes to keep by name; a node whose id was requested is kept too
   * @param requestedNodes the names and ids that the user asked for
   */
  public LmpReader(
      Predicate<String> nameFilter, Collection<String> requestedNodes, Consumer<String> warn) {
    this.nameFilter = nameFilter;
    this.requestedNodes = requestedNodes;
    this.warn = warn;
  }

  /** Reads one file, and returns the number of its rows. */
  public int read(UserFile file, boolean dayAhead) {
    String suffix = dayAhead ? "_da" : "_rt";
    String lmp = "total_lmp" + suffix;
    String congestion = "congestion_price" + suffix;
    String losses = "marginal_loss_price" + suffix;
    TableSchema columns =
        new TableSchema(
            List.of(NAME, lmp),
            List.of(ID, MARKET, congestion, losses),
            List.of(lmp, congestion, losses),
            true,
            Map.of(
                NAME, List.of("locationname", "location"),
                ID, List.of("locationid", "location"),
                lmp, List.of("lmp"),
                congestion, List.of("congestion"),
                losses, List.of("loss")));
    HourlyExport export = HourlyExport.open(file, columns, warn);
    Stream.of(lmp, congestion, losses)
        .forEach(column -> export.table().requireUnit(column, PRICE_UNIT));
    Function<String, BigDecimal> price = export.table().numbers(PRICE_UNIT);
    Map<NodeKey, Optional<MarketData.PricingNode>> seen = new HashMap<>();
    String otherMarket = dayAhead ? "realtime" : "dayahead";
    return export.forEach(
        (row, second) -> {
          if (NameMatcher.normalize(row.text(MARKET)).startsWith(otherMarket)) {
            throw new InvalidInputException(
                Location.of(file.name(), row.line()),
                "This row is of the market %s, but the file is given for %s prices. Give each market's prices in a file of its own."
                    .formatted(
                        Texts.quote(row.text(MARKET)), dayAhead ? "day-ahead" : "real-time"));
          }
          NodeKey key = row.required(NAME, name -> new NodeKey(name, row.text(ID)));
          MarketData.PricingNode node =
              key == null
                  ? null
                  : seen.computeIfAbsent(key, unused -> findOrCreateNode(key, file)).orElse(null);
          if (node != null) {
            HourlyExport.put(dayAhead ? node.dayAhead() : node.realTime(), row, lmp, second, price);
            if (dayAhead) {
              HourlyExport.put(node.congestion(), row, congestion, second, price);
              HourlyExport.put(node.losses(), row, losses, second, price);
            }
          }
        });
  }

  /** Returns the node that collects a row's prices, or empty if the node is not wanted. */
  private Optional<MarketData.PricingNode> findOrCreateNode(NodeKey written, UserFile file) {
    NodeKey key = new NodeKey(MarketData.canonicalName(written.name), written.id);
    if (!nameFilter.test(key.name) && !requestedNodes.contains(key.id)) {
      return Optional.empty();
    }
    if (nodes.size() >= MAX_NODES && !nodes.containsKey(key)) {
      throw new InvalidInputException(
          Location.of(file.name()),
          "The prices are over the limit of "
              + MAX_NODES
              + " nodes. Pick the nodes that you need.");
    }
    return Optional.of(nodes.computeIfAbsent(key, unused -> MarketData.PricingNode.empty()));
  }

  /**
   * Adds the nodes to the market data. Ids that share a name become one node if their prices never
   * disagree, as when PJM renumbers a node. Otherwise each gets its id in its name, as in {@code
   * RIVERSIDE (102)}.
   */
  public void addTo(MarketData data, ProvisionIndex rules) {
    Map<String, List<NodeKey>> byName = new TreeMap<>();
    nodes
        .keySet()
        .forEach(key -> byName.computeIfAbsent(key.name, unused -> new ArrayList<>()).add(key));
    byName.forEach(
        (name, sameName) -> {
          List<NodeKey> byId =
              sameName.stream().filter(key -> requestedNodes.contains(key.id)).toList();
          boolean requestedByName =
              requestedNodes.stream().anyMatch(each -> NameMatcher.matches(each, name));
          addNodes(
              name,
              merge(sameName).isPresent() || byId.isEmpty() || requestedByName ? sameName : byId,
              data);
        });
    ExpectedRange expected = ExpectedRange.of(FileFigure.POWER_PRICE, rules, PRICE_UNIT);
    data.nodes()
        .forEach(
            (name, node) -> {
              warnIfImplausible(name + "'s day-ahead prices", node.dayAhead(), expected);
              warnIfImplausible(name + "'s real-time prices", node.realTime(), expected);
            });
  }

  private void warnIfImplausible(String what, HourlySeries prices, ExpectedRange expected) {
    expected.checkMedian(what, prices.values(), warn);
    long zeros = prices.values().filter(price -> price == 0).count();
    if (zeros >= SUSPECT_ZERO_HOURS) {
      warn.accept(
          "%s are exactly 0 in %s hours, which count. If those hours have no price, empty their cells."
              .formatted(what, zeros));
    }
  }

  private void addNodes(String name, List<NodeKey> keys, MarketData data) {
    MarketData.PricingNode merged = merge(keys).orElse(null);
    for (NodeKey key : keys) {
      String uniqueName = merged == null ? "%s (%s)".formatted(name, key.id) : name;
      data.nodes().put(uniqueName, merged == null ? requireNonNull(nodes.get(key)) : merged);
      data.nodeIds().put(key.id, uniqueName);
    }
    if (merged == null
        && requestedNodes.stream().anyMatch(each -> NameMatcher.matches(each, name))) {
      throw new InvalidInputException(
          Location.of(name),
          "Several nodes have this name, with different prices. Pick one by its id: %s."
              .formatted(keys.stream().map(NodeKey::id).collect(joining(", "))));
    }
    if (merged == null && keys.stream().noneMatch(key -> requestedNodes.contains(key.id))) {
      warn.accept(
          "Several nodes are called %s, so each is named with its id. Pick one by its id to have it stand for that name."
              .formatted(name));
    }
  }

  /** Merges the prices of several ids into one node. Returns empty if two differ in some hour. */
  private Optional<MarketData.PricingNode> merge(List<NodeKey> keys) {
    if (keys.size() == 1) {
      return Optional.of(requireNonNull(nodes.get(keys.get(0))));
    }
    MarketData.PricingNode merged = MarketData.PricingNode.empty();
    for (NodeKey key : keys) {
      MarketData.PricingNode part = requireNonNull(nodes.get(key));
      if (!(merged.dayAhead().merge(part.dayAhead())
          && merged.realTime().merge(part.realTime())
          && merged.congestion().merge(part.congestion())
          && merged.losses().merge(part.losses()))) {
        return Optional.empty();
      }
    }
    return Optional.of(merged);
  }
}
