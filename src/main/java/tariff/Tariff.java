package tariff;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tariff.app.InstallLayout;
import tariff.app.RuleRepository;
import tariff.app.RunContext;
import tariff.app.RunOptions;
import tariff.app.coverage.CoverageJob;
import tariff.app.golden.CaseOptions;
import tariff.app.golden.GoldenJob;
import tariff.app.golden.GoldenResultCache;
import tariff.app.job.AuditJob;
import tariff.app.job.CalendarJob;
import tariff.app.job.CheckJob;
import tariff.app.job.ClearJob;
import tariff.app.job.ComparisonJob;
import tariff.app.job.CurveJob;
import tariff.app.job.DraftJob;
import tariff.app.job.ExplainJob;
import tariff.app.job.FormatJob;
import tariff.app.job.HistoryJob;
import tariff.app.job.ImportJob;
import tariff.app.job.IncrementalJob;
import tariff.app.job.InitJob;
import tariff.app.job.OffsetJob;
import tariff.app.job.OverviewJob;
import tariff.app.job.ReconcileJob;
import tariff.app.job.RedlineJob;
import tariff.app.job.RulesJob;
import tariff.app.job.SchemaJob;
import tariff.app.job.SettleJob;
import tariff.app.job.SimulationJob;
import tariff.app.job.SynthesizeJob;
import tariff.app.job.TemplateJob;
import tariff.io.golden.GoldenCase;
import tariff.report.document.Document;
import tariff.util.ProgressListener;

/**
 * The entry point of the Java API. It has one method for each command of the program, and each
 * returns a {@link Result} that can be written in any format. For results as Java values, call
 * {@link #typed}.
 *
 * <p>An instance holds options. It is immutable, can be shared between threads, and reads its files
 * afresh on every call.
 *
 * <p>Every command throws {@link TariffException} for a faulty file or option. A delivery year is
 * written like {@code "2028/2029"}.
 */
public final class Tariff {
  private final RunOptions options;

  private final ProgressListener progress;
  private final Map<Path, byte[]> unsaved;
  private final @Nullable GoldenResultCache cache;

  private Tariff(
      RunOptions options,
      ProgressListener progress,
      Map<Path, byte[]> unsaved,
      @Nullable GoldenResultCache cache) {
    this.cache = cache;
    this.options = options;
    this.progress = progress;
    this.unsaved = unsaved;
  }

  private Tariff withOptions(RunOptions other) {
    return new Tariff(other, progress, unsaved, cache);
  }

  /** Uses the PJM rules that came with the program, and counts every accepted filing. */
  public static Tariff standard() {
    return using(InstallLayout.standardRules());
  }

  /** Uses the rule files in a folder, and counts every accepted filing. */
  public static Tariff using(Path rules) {
    return new Tariff(RunOptions.of(rules), ProgressListener.SILENT, Map.of(), null);
  }

  /** Returns the version of the engine. */
  public static String version() {
    return InstallLayout.version();
  }

  /** Counts only the filings that were effective on this date, or before. */
  public Tariff asOf(LocalDate date) {
    return withOptions(options.asOf(date));
  }

  /** Counts a filing whatever its date and status: a docket, or the path of a draft rule file. */
  public Tariff with(String docketOrFile) {
    return withOptions(options.with(docketOrFile));
  }

  /** Leaves a filing out. */
  public Tariff without(String docket) {
    return withOptions(options.without(docket));
  }

  /** Settles an open question of the tariff with another choice than the default. */
  public Tariff reading(String name, String choice) {
    return withOptions(options.reading(name + "=" + choice));
  }

  /** Overrides a parameter, such as {@code areas.NAME.reliability_requirement}. */
  public Tariff set(String path, String value) {
    return withOptions(options.set(path + "=" + value));
  }

  /**
   * Takes over from the saved JSON result of an earlier auction. For an Incremental Auction, that
   * is the year's previous auction. For a Base Residual Auction it is last year's, whose New Entry
   * Price Adjustments may run on.
   */
  public Tariff after(Path result) {
    return withOptions(options.after(result));
  }

  /** Adds the options of the golden case in this folder. */
  public Tariff withOptionsOf(Path goldenCase) {
    return TariffException.guarding(
        () -> {
          GoldenCase golden = GoldenCase.read(goldenCase);
          return withOptions(CaseOptions.of(golden, options).after(CaseOptions.after(golden)));
        });
  }

  /**
   * Limits the search for the best minimum blocks to this many branch-and-bound nodes. A result
   * says if the limit cut the search short.
   */
  public Tariff workLimit(long nodes) {
    return withOptions(options.nodeLimit(nodes));
  }

  /**
   * Uses this content in place of a file, which need not exist. The path must be written exactly as
   * it is later used.
   */
  public Tariff withContent(Path file, byte[] content) {
    Map<Path, byte[]> more = new HashMap<>(unsaved);
    more.put(file, content.clone());
    return new Tariff(options, progress, more, cache);
  }

  /**
   * Reports the progress of long commands to a listener, in words such as "draws 40%". The listener
   * may be called from several threads.
   */
  public Tariff reportingTo(Consumer<String> listener) {
    return new Tariff(options, ProgressListener.inWords(listener), unsaved, cache);
  }

  /**
   * Makes messages name the options as the calling program's users know them. Without this, they
   * name the methods and parameters of this API.
   *
   * @param names gives the name for an option's key, such as {@code set} or {@code day-ahead}
   */
  public Tariff withOptionNames(UnaryOperator<String> names) {
    return withOptions(options.names(option -> names.apply(option.key())));
  }

  /**
   * Caches the results of {@link #golden}, so that a later call runs only the cases whose inputs or
   * rules have changed. Instances made from this one share the cache.
   */
  public Tariff remembering() {
    return new Tariff(options, progress, unsaved, new GoldenResultCache());
  }

  /** Returns the commands that give their results as Java values, with these options. */
  public TypedTariff typed() {
    return new TypedTariff(this);
  }

  /** Builds the demand curve of every modelled area, with the values that it is made from. */
  public Result curve(Path parameters) {
    return run(run -> CurveJob.run(run, parameters));
  }

  /** Clears a Base Residual Auction. */
  public Result clear(Path parameters, Path offers) {
    return run(run -> ClearJob.run(run, parameters, offers));
  }

  /**
   * Clears an Incremental Auction.
   *
   * @param bids null for none
   */
  public Result incremental(Path parameters, Path offers, @Nullable Path bids) {
    return run(run -> IncrementalJob.run(run, parameters, offers, bids));
  }

  /**
   * Shows how one value is derived.
   *
   * @param area null for the outermost
   */
  public Result explain(Path parameters, String name, @Nullable String area) {
    return run(run -> ExplainJob.run(run, parameters, name, area));
  }

  /**
   * Clears an auction, and shows how a value that depends on its result is derived.
   *
   * @param area null for the outermost
   */
  public Result explainResult(
      Path parameters, Path offers, @Nullable Path bids, String name, @Nullable String area) {
    return run(
        run ->
            ExplainJob.ofResult(run, parameters, new ExplainJob.Orders(offers, bids), name, area));
  }

  /**
   * Clears an auction, and shows how an offer's {@code revenue}, or another value of it, is
   * derived.
   */
  public Result explainOffer(
      Path parameters, Path offers, @Nullable Path bids, String name, String offerId) {
    return run(
        run ->
            ExplainJob.ofOffer(
                run, parameters, new ExplainJob.Orders(offers, bids), name, offerId));
  }

  /**
   * Works out what load pays for a delivery year, from the saved results of its auctions.
   *
   * @param lses a table of Load Serving Entities; null to charge the zones alone
   */
  public Result settle(Path parameters, List<Path> results, @Nullable Path lses) {
    return run(run -> SettleJob.run(run, parameters, results, lses));
  }

  /**
   * Lists each filing that set, changed or repealed a provision.
   *
   * @param deliveryYear null for all years, or for that of the parameters
   * @param area null for the outermost
   * @param parameters null to list no values
   */
  public Result history(
      String name,
      @Nullable String deliveryYear,
      @Nullable String area,
      @Nullable Path parameters) {
    return run(run -> HistoryJob.run(run, name, deliveryYear, area, parameters));
  }

  /** Lists the provisions in force for a year, and what each superseded. */
  public Result rules(String deliveryYear) {
    return run(run -> RulesJob.run(run, deliveryYear));
  }

  /**
   * Lists every filing with the delivery years that it governs, the readings, and the auctions in a
   * folder of golden cases.
   */
  public Result overview(Path golden) {
    return run(run -> OverviewJob.run(run, golden));
  }

  /**
   * Writes the text of a pending filing that restates some provisions for one year, ready to be
   * edited.
   *
   * @param provisions each as {@link #rules} names it, like {@code area curve}
   */
  public Result draft(String docket, String title, String deliveryYear, List<String> provisions) {
    return run(run -> DraftJob.run(run, docket, title, deliveryYear, provisions));
  }

  /**
   * Writes the text of a parameters file with the inputs that the year needs, each with a comment.
   */
  public Result template(String deliveryYear) {
    return run(run -> TemplateJob.run(run, deliveryYear));
  }

  /** Writes a JSON Schema of the parameters file, with every name that these rules declare. */
  public Result parametersSchema() {
    return run(SchemaJob::run);
  }

  /**
   * Lists the review years and deadlines of a delivery year.
   *
   * @param auctionDate null to give the deadlines as rules, without dates
   */
  public Result calendar(String deliveryYear, @Nullable LocalDate auctionDate) {
    return run(run -> CalendarJob.run(run, deliveryYear, auctionDate));
  }

  /**
   * Computes the Net E&amp;AS offset of each node, by the method that the rules select for the
   * year.
   */
  public Result eas(String deliveryYear, MarketFiles files) {
    return run(run -> OffsetJob.run(run, deliveryYear, files.inputs(), false));
  }

  /** Writes the offsets of {@link #eas} as the {@code zones:} block of a parameters file. */
  public Result zonesBlock(String deliveryYear, MarketFiles files) {
    return run(run -> OffsetJob.run(run, deliveryYear, files.inputs(), true));
  }

  /**
   * Clears an auction many times under random shocks. After {@link #with} or {@link #without}, it
   * also compares the results with those of the unchanged rules.
   */
  public Result simulate(Path parameters, Path offers, Draws draws) {
    return run(run -> SimulationJob.run(run, parameters, offers, draws.plan()));
  }

  /** Converts PJM's planning-parameters workbook to the text of a parameters file. */
  public Result importWorkbook(Path workbook) {
    return run(run -> ImportJob.run(run, workbook));
  }

  /** Lists each figure in PJM's workbook that differs from what the rules give. */
  public Result reconcile(Path workbook) {
    return run(run -> ReconcileJob.run(run, workbook, null));
  }

  /** Does the same, and also recomputes the prices and charges in PJM's results workbook. */
  public Result reconcile(Path workbook, Path results) {
    return run(run -> ReconcileJob.run(run, workbook, results));
  }

  /**
   * Writes synthetic offers that give the prices and cleared MW in PJM's results workbook.
   *
   * @param slope how far the price rises near the margin, for each 1% of an area's own cleared MW
   */
  public Result synthesize(Path parameters, Path results, long seed, BigDecimal slope) {
    return run(run -> SynthesizeJob.run(run, parameters, results, seed, slope));
  }

  /** Copies the rules and golden cases that came with the program into a folder. */
  public static Result init(Path folder) {
    return standard().run(run -> InitJob.run(folder));
  }

  /**
   * Checks the rule files and runs their examples. Errors are listed in the result, and not thrown.
   */
  public Result check() {
    return run(run -> CheckJob.run(run, false));
  }

  /** Checks as {@link #check} does, but the result also fails if there is a warning. */
  public Result checkStrictly() {
    return run(run -> CheckJob.run(run, true));
  }

  /**
   * Lists the formulas and figures that no example or golden case pins. It covers the filings that
   * {@link #with} added, or else every rule file. Errors in the rule files are thrown.
   *
   * @param golden the folder of cases; null for those that go with the standard rules
   */
  public Result coverage(@Nullable Path golden) {
    return run(run -> CoverageJob.run(run, golden));
  }

  /** Rewrites these rule files in the standard layout. An empty list means all of them. */
  public Result format(List<Path> files) {
    return run(run -> FormatJob.run(run, files, true));
  }

  /** Lists the rule files that {@link #format} would change, and changes none. */
  public Result checkFormat(List<Path> files) {
    return run(run -> FormatJob.run(run, files, false));
  }

  /**
   * Runs golden cases, and says what is not as approved.
   *
   * @param folder null for the cases that go with the standard rules
   * @param cases their names; empty for all
   */
  public Result golden(@Nullable Path folder, List<String> cases) {
    return run(run -> GoldenJob.compare(run, folder, cases, cache));
  }

  /** Runs golden cases as {@link #golden} does, and saves the present results as approved. */
  public Result approve(@Nullable Path folder, List<String> cases) {
    return approve(folder, cases, () -> {});
  }

  /**
   * Does the same, but makes a last check once the cases have run.
   *
   * @param lastCheck if it throws an exception, nothing is approved
   */
  public Result approve(@Nullable Path folder, List<String> cases, Runnable lastCheck) {
    return run(run -> GoldenJob.approve(run, folder, cases, lastCheck));
  }

  /**
   * Shows what a filing changes. With parameters, it adds the effect on the curves. With offers
   * too, and bids for an Incremental Auction, it adds the effect on prices.
   */
  public Result redline(
      String docketOrFile, @Nullable Path parameters, @Nullable Path offers, @Nullable Path bids) {
    return run(
        run ->
            RedlineJob.ofFiling(run, docketOrFile, new RedlineJob.Inputs(parameters, offers, bids))
                .report(run));
  }

  /** Does the same, and adds the audit of the rule file against the filing's text. */
  public Result redlineWithAudit(
      String docketOrFile,
      Path filingText,
      @Nullable Path parameters,
      @Nullable Path offers,
      @Nullable Path bids) {
    return run(
        run ->
            RedlineJob.withAudit(
                run, docketOrFile, filingText, new RedlineJob.Inputs(parameters, offers, bids)));
  }

  /**
   * Shows what changed between two as-of dates, and the effect on an auction if its files are
   * given.
   */
  public Result redline(
      LocalDate from,
      LocalDate to,
      @Nullable Path parameters,
      @Nullable Path offers,
      @Nullable Path bids) {
    return run(
        run ->
            RedlineJob.ofDates(run, from, to, new RedlineJob.Inputs(parameters, offers, bids))
                .report(run));
  }

  /**
   * Shows how an auction under these options differs from the same auction under others.
   *
   * @param offers null to compare the curves alone
   */
  public Result compareWith(Tariff before, Path parameters, @Nullable Path offers) {
    return run(
        run ->
            ComparisonJob.run(
                run,
                before.equals(this)
                    ? null
                    : run.withOptions(before.options, new RuleRepository(before.unsaved)),
                parameters,
                offers));
  }

  /**
   * Checks a rule file's figures against its filing's text, which may be plain, Markdown, Word, RTF
   * or PDF.
   */
  public Result audit(String docketOrFile, Path text) {
    return run(run -> AuditJob.run(run, docketOrFile, text));
  }

  private Result run(Function<RunContext, Document> job) {
    return call(run -> new Result(run.execute(job), run));
  }

  /** Does some work in a fresh run with these options. */
  <T> T call(Function<RunContext, T> work) {
    RunContext run = new RunContext(options, new RuleRepository(unsaved), progress);
    return TariffException.guarding(() -> work.apply(run));
  }
}
