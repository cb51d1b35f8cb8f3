package tariff.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import tariff.auction.Auction;
import tariff.auction.AuctionSequence;
import tariff.diagnostic.Diagnostic;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.OptionNames;
import tariff.diagnostic.UserOption;
import tariff.io.file.UserFile;
import tariff.io.parameters.ParametersBinder;
import tariff.io.parameters.ParametersFile;
import tariff.io.yaml.YamlReader;
import tariff.model.DeliveryYear;
import tariff.report.document.Document;
import tariff.report.document.ReproductionInfo;
import tariff.report.document.RowsRead;
import tariff.rules.ast.Body;
import tariff.rules.check.UnreadProvisions;
import tariff.rules.evaluation.Evaluator;
import tariff.rules.evaluation.Lineage;
import tariff.rules.evaluation.RuleQuery;
import tariff.rules.evaluation.RulesInForce;
import tariff.rules.selection.ProvisionSelector;
import tariff.util.ProgressListener;

/**
 * The state of one run of a command: its options, the files that it has read, the rules that its
 * results depend on, and its warnings. Jobs read all their inputs through it.
 */
public final class RunContext {
  private final RunOptions options;
  private final RuleRepository repository;
  private final RunLog log;
  private final String warningPrefix;

  public RunContext(RunOptions options, RuleRepository repository) {
    this(options, repository, ProgressListener.SILENT);
  }

  public RunContext(RunOptions options, RuleRepository repository, ProgressListener progress) {
    this(options, repository, new RunLog(progress), "");
  }

  private RunContext(
      RunOptions options, RuleRepository repository, RunLog log, String warningPrefix) {
    this.options = options;
    this.repository = repository;
    this.log = log;
    this.warningPrefix = warningPrefix;
  }

  /** Returns a context with other options, which records into the same run. */
  public RunContext withOptions(RunOptions other) {
    return new RunContext(other, repository, log, warningPrefix);
  }

  /**
   * Returns a context with other options and other contents for files, which records into the same
   * run.
   */
  public RunContext withOptions(RunOptions other, RuleRepository files) {
    return new RunContext(other, files, log, warningPrefix);
  }

  /**
   * Returns a context that records into the same run, and puts a prefix on each warning that the
   * run has not already given.
   */
  public RunContext withWarningPrefix(String part) {
    return new RunContext(options, repository, log, part);
  }

  /**
   * Adds the files and lineages of another run, such as a golden case's, under the name of its
   * folder.
   */
  public void merge(RunContext other, String folder) {
    log.merge(other.log, folder);
  }

  public RunOptions options() {
    return options;
  }

  /** Returns how messages name the options. */
  public OptionNames names() {
    return options.names();
  }

  public ProgressListener progress() {
    return log.progress();
  }

  public RuleRepository repository() {
    return repository;
  }

  public List<String> warnings() {
    return List.copyOf(log.warnings());
  }

  /** Adds a warning about a place in a rule file. */
  public void warn(Diagnostic warning) {
    warn(warning.location().shortForm() + ": " + warning.message());
  }

  public void warn(String warning) {
    log.warn(warningPrefix, warning);
  }

  /** Returns what each result of the run depends on. */
  public List<Lineage> lineages() {
    return log.lineages();
  }

  /** Returns the delivery years whose rules were consulted. */
  public Set<DeliveryYear> years() {
    return log.years();
  }

  /** Returns the files that were read, other than rule files. */
  public List<UserFile> inputs() {
    return log.files().values().stream()
        .filter(file -> !repository.isRuleFile(Path.of(file.name())))
        .toList();
  }

  /** Records the auction that is the run's result, so that its model can be exported. */
  public void recordAuction(Auction auction) {
    log.auctions().add(auction);
  }

  public Optional<Auction> auction() {
    return log.auctions().stream().findFirst();
  }

  /** Records how much of one kind of table was read. */
  public void recordRowsRead(RowsRead read) {
    log.rowsRead().put(read.table(), read);
  }

  /** Runs a command, and adds to its result the format version and what was read. */
  public Document execute(Function<RunContext, Document> job) {
    repository.protect(Stream.ofNullable(options.after()).toList());
    Document document = job.apply(this);
    return document.withHeader(List.copyOf(log.rowsRead().values()));
  }

  /**
   * Refuses a file to write that is one of the run's inputs, under any name or link.
   *
   * @throws InvalidInputException if it is one
   */
  public void requireNotAnInput(Path output) {
    repository.requireNotAnInput(output);
  }

  public ReproductionInfo reproductionInfo() {
    return new ReproductionInfo(InstallLayout.version(), options.settings(), log.digests());
  }

  public UserFile read(Path path, int megabytes) {
    UserFile file = repository.readInput(path, megabytes);
    log.recordFile(file);
    return file;
  }

  public UserFile readTable(Path path) {
    return read(path, UserFile.MAX_TABLE_MEGABYTES);
  }

  /**
   * Reads the rule files, and returns a selector that counts the filings which the options ask for.
   *
   * @throws InvalidInputException if a file has a fault
   */
  public ProvisionSelector selector() {
    Diagnostics diagnostics = new Diagnostics();
    ProvisionSelector selector = selector(diagnostics);
    diagnostics.throwIfAny();
    return selector;
  }

  /**
   * Does as {@link #selector()}, but adds errors to the diagnostics and goes on with what could be
   * read.
   */
  public ProvisionSelector selector(Diagnostics diagnostics) {
    ProvisionSelector selector = repository.selector(options, diagnostics, this::warn);
    selector.ruleSet().files().forEach(file -> log.recordFile(repository.storedBytes(file)));
    selector.ruleSet().warnings().forEach(this::warn);
    log.knownProvisions().addAll(selector.ruleSet().provisions());
    return selector.withYearListener(log.years()::add);
  }

  /** Parses the delivery year that the user gave as an option. */
  public DeliveryYear deliveryYear(String text) {
    return InvalidInputException.locate(
        names().at(UserOption.YEAR), () -> DeliveryYear.parse(text));
  }

  /** Selects and checks the rules for a year, with the readings that the options ask for. */
  public RulesInForce rules(ProvisionSelector selector, DeliveryYear year, Location askedAt) {
    Map<String, Body.NameReference> readings = new LinkedHashMap<>();
    for (String reading : options.readings()) {
      Location at = names().at(UserOption.READING, reading);
      String[] sides = reading.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidInputException(at, "Write it as name=choice.");
      }
      readings.put(sides[0].strip(), new Body.NameReference(sides[1].strip(), at));
    }
    return RulesInForce.select(selector, year, askedAt, readings);
  }

  public ParametersFile readParameters(Path path) {
    UserFile file = read(path, WorkbookLoader.MAX_MEGABYTES);
    return file.isWorkbook()
        ? WorkbookLoader.checkedParameters(this, file)
        : ParametersFile.of(
            UserFile.of(file.name(), file.bytes(), YamlReader.MAX_MEGABYTES).text(),
            options.settings(),
            names());
  }

  /** Binds parameters to the rules in force for their year, ready to be asked for values. */
  public RuleQuery query(ParametersFile parameters, ProvisionSelector selector) {
    RulesInForce rules = rules(selector, parameters.year(), parameters.yearLocation());
    UnreadProvisions.ofNewestFilings(selector, rules.year()).forEach(this::warn);
    // The two sides of a comparison share one file, so it may use the names of either.
    log.knownProvisions().addAll(selector.ruleSet().provisions());
    return new RuleQuery(
        new Evaluator(ParametersBinder.bind(parameters, rules, log.knownProvisions(), this::warn)));
  }

  /**
   * Records what a query's answers depend on, passes on the rules' warnings, and warns of figures
   * that were meant to change the answers and did not.
   */
  public Lineage recordLineage(RuleQuery query) {
    Lineage lineage = query.lineage();
    recordLineage(lineage);
    UnusedInputs.inResult(query, lineage).forEach(this::warn);
    return lineage;
  }

  /** Warns of the values in the parameters file that none of these sets of rules reads. */
  public void warnOfUnusedInputs(ParametersFile parameters, List<RuleQuery> sides) {
    boolean base = parameters.auction().equals(AuctionSequence.BASE);
    List<String> warnings = new ArrayList<>(UnusedInputs.inFile(sides.get(0), base));
    sides.stream().skip(1).forEach(side -> warnings.retainAll(UnusedInputs.inFile(side, base)));
    warnings.forEach(this::warn);
  }

  public void recordLineage(Lineage lineage) {
    log.lineages().add(lineage);
    lineage.warnings().forEach(this::warn);
  }
}
