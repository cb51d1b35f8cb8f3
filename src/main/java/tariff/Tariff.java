package tariff;

import static java.util.Objects.requireNonNullElse;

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
import tariff.app.golden.CaseOptions;
import tariff.app.golden.GoldenJob;
import tariff.app.golden.GoldenResultCache;
import tariff.app.job.AuditJob;
import tariff.app.job.CalendarJob;
import tariff.app.job.CheckJob;
import tariff.app.job.ClearJob;
import tariff.app.job.CurveJob;
import tariff.app.job.DraftJob;
import tariff.app.job.ExplainJob;
import tariff.app.job.FormatJob;
import tariff.app.job.ImportJob;
import tariff.app.job.IncrementalJob;
import tariff.app.job.InitJob;
import tariff.app.job.OffsetJob;
import tariff.app.job.OverviewJob;
import tariff.app.job.ReconcileJob;
import tariff.app.job.RedlineJob;
import tariff.app.job.RulesJob;
import tariff.app.job.SchemaJob;
import tariff.app.job.SimulationJob;
import tariff.app.job.TemplateJob;
import tariff.io.golden.GoldenCase;
import tariff.report.document.Document;
import tariff.util.ProgressListener;

/**
 * The commands, for Java callers. An instance holds options; it is immutable, can be shared between
 * threads, and reads its files afresh on every call.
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

  private Tariff asking(RunOptions other) {
    return new Tariff(other, progress, unsaved, cache);
  }

  /** The PJM rules that came with the program, with every accepted filing counted. */
  public static Tariff standard() {
    return using(InstallLayout.standardRules());
  }

  /** The rule files in a folder, with every accepted filing counted. */
  public static Tariff using(Path rules) {
    return new Tariff(RunOptions.of(rules), ProgressListener.SILENT, Map.of(), null);
  }

  /** The version of the engine. */
  public static String version() {
    return InstallLayout.version();
  }

  /** Counts only the filings that were effective on this date, or before. */
  public Tariff asOf(LocalDate date) {
    return asking(options.asOf(date));
  }

  /** Counts a filing whatever its date and status: a docket, or the path of a draft rule file. */
  public Tariff with(String docketOrFile) {
    return asking(options.with(docketOrFile));
  }

  /** Leaves a filing out. */
  public Tariff without(String docket) {
    return asking(options.without(docket));
  }

  /** Takes another choice than a reading's default. */
  public Tariff reading(String name, String choice) {
    return asking(options.reading(name + "=" + choice));
  }

  /** Overrides a parameter, such as {@code areas.NAME.reliability_requirement}. */
  public Tariff set(String path, String value) {
    return asking(options.set(path + "=" + value));
  }

  /**
   * Takes over from the JSON of the auction before: the year's last one for an Incremental Auction,
   * or last year's Base Residual Auction for its New Entry Price Adjustments.
   */
  public Tariff after(Path result) {
    return asking(options.after(result));
  }

  /** Adds the options of the golden case in this folder. */
  public Tariff withOptionsOf(Path goldenCase) {
    return TariffException.guarding(
        () -> {
          GoldenCase golden = GoldenCase.read(goldenCase);
          return asking(CaseOptions.of(golden, options).after(CaseOptions.after(golden)));
        });
  }

  /** Bounds the search for the best blocks, in solver nodes. A result says if that cut it short. */
  public Tariff workLimit(long nodes) {
    return asking(options.nodeLimit(nodes));
  }

  /**
   * Takes this content for a file, whatever the disk has. The path must be written as it is used.
   */
  public Tariff withContent(Path file, byte[] content) {
    Map<Path, byte[]> more = new HashMap<>(unsaved);
    more.put(file, content.clone());
    return new Tariff(options, progress, more, cache);
  }

  /**
   * Tells a listener, perhaps from several threads, how far a long command has come, as in "draws
   * 40%".
   */
  public Tariff reportingTo(Consumer<String> listener) {
    return new Tariff(
        options,
        (what, done, total) -> {
          if (100L * done / total != 100L * (done - 1) / total) {
            listener.accept(what + " " + 100L * done / total + "%");
          }
        },
        unsaved,
        cache);
  }

  /**
   * Makes messages name the options as the calling program's users know them. Without this, they
   * name the methods and parameters of this API.
   *
   * @param names gives the name for an option's key, such as {@code set} or {@code day-ahead}
   */
  public Tariff withOptionNames(UnaryOperator<String> names) {
    return asking(options.names(option -> names.apply(option.key())));
  }

  /**
   * Makes {@link #golden}, here and in instances made from this one, skip what a change since its
   * last call cannot reach.
   */
  public Tariff remembering() {
    return new Tariff(options, progress, unsaved, new GoldenResultCache());
  }

  /** Returns the commands that give their results as Java values, with these options. */
  public TypedTariff typed() {
    return new TypedTariff(this);
  }

  /** The demand curve of every modelled area, with the values that it is made from. */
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
   * How one value is derived.
   *
   * @param area null for the outermost
   */
  public Result explain(Path parameters, String name, @Nullable String area) {
    return run(run -> ExplainJob.run(run, parameters, name, area));
  }

  /** The provisions in force, and what each superseded. */
  public Result rules(String deliveryYear) {
    return run(run -> RulesJob.run(run, deliveryYear));
  }

  /**
   * Every filing with the delivery years that it governs, the readings, and the auctions in a
   * folder of golden cases.
   */
  public Result overview(Path golden) {
    return run(run -> OverviewJob.run(run, golden));
  }

  /**
   * As text, a pending filing that restates some provisions for one year, ready to be edited.
   *
   * @param provisions each as {@link #rules} names it, like {@code area curve}
   */
  public Result draft(String docket, String title, String deliveryYear, List<String> provisions) {
    return run(run -> DraftJob.run(run, docket, title, deliveryYear, provisions));
  }

  /** As text, a commented parameters file with the inputs that the year needs. */
  public Result template(String deliveryYear) {
    return run(run -> TemplateJob.run(run, deliveryYear));
  }

  /** As text, a JSON Schema of the parameters file, with every name that these rules declare. */
  public Result parametersSchema() {
    return run(SchemaJob::run);
  }

  /**
   * The review years and deadlines.
   *
   * @param auctionDate null to give the deadlines as rules, without dates
   */
  public Result calendar(String deliveryYear, @Nullable LocalDate auctionDate) {
    return run(run -> CalendarJob.run(run, deliveryYear, auctionDate));
  }

  /** The Net E&amp;AS offset of each node, by the method that the year's rules select. */
  public Result eas(String deliveryYear, MarketFiles files) {
    return run(run -> OffsetJob.run(run, deliveryYear, files.inputs(), false));
  }

  /** As text, the same offsets as the {@code zones:} block of a parameters file. */
  public Result zonesBlock(String deliveryYear, MarketFiles files) {
    return run(run -> OffsetJob.run(run, deliveryYear, files.inputs(), true));
  }

  /**
   * Clears an auction many times under shocks; after {@link #with} or {@link #without}, on both
   * curves.
   */
  public Result simulate(Path parameters, Path offers, Draws draws) {
    return run(run -> SimulationJob.run(run, parameters, offers, draws.plan()));
  }

  /** As text, PJM's planning-parameters workbook as a commented parameters file. */
  public Result importWorkbook(Path workbook) {
    return run(run -> ImportJob.run(run, workbook));
  }

  /** Each figure that PJM's workbook posts and the rules do not give. */
  public Result reconcile(Path workbook) {
    return run(run -> ReconcileJob.run(run, workbook));
  }

  /** Copies the rules and golden cases that came with the program into a folder. */
  public static Result init(Path folder) {
    return standard().run(run -> InitJob.run(folder));
  }

  /** Every fault in the rule files. Faults are the result, not an exception. */
  public Result check() {
    return run(CheckJob::run);
  }

  /** Rewrites these rule files, or with none named all of them, in the standard layout. */
  public Result format(List<Path> files) {
    return run(run -> FormatJob.run(run, files, true));
  }

  /** Which of these rule files, or with none named of all, {@link #format} would change. */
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
    return run(
        run ->
            GoldenJob.run(
                run,
                requireNonNullElse(folder, InstallLayout.standardGoldenCases()),
                cases,
                false,
                cache));
  }

  /** As {@link #golden}, and accepts the present outputs. */
  public Result approve(@Nullable Path folder, List<String> cases) {
    return run(
        run ->
            GoldenJob.run(
                run,
                requireNonNullElse(folder, InstallLayout.standardGoldenCases()),
                cases,
                true,
                null));
  }

  /**
   * What a filing changes; with parameters, its effect on the curves; with offers too, and bids for
   * an Incremental Auction, on prices.
   */
  public Result redline(
      String docketOrFile, @Nullable Path parameters, @Nullable Path offers, @Nullable Path bids) {
    return run(
        run ->
            RedlineJob.ofFiling(run, docketOrFile, new RedlineJob.Inputs(parameters, offers, bids))
                .report(run));
  }

  /** What changed between two as-of dates, and its effect. */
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

  /** A rule file's figures against its filing's text: plain, Markdown, Word or PDF. */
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
