package tariff.rules.syntax;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;
import tariff.model.DeliveryYear;
import tariff.model.YearSpan;
import tariff.rules.ast.Body;
import tariff.rules.ast.Example;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.ast.Wording;
import tariff.rules.syntax.generated.TariffLexer;
import tariff.rules.syntax.generated.TariffParser.ExampleContext;
import tariff.rules.syntax.generated.TariffParser.ExampleHeadContext;
import tariff.rules.syntax.generated.TariffParser.ExampleLineContext;
import tariff.rules.syntax.generated.TariffParser.ExpectContext;
import tariff.rules.syntax.generated.TariffParser.GivenContext;
import tariff.rules.syntax.generated.TariffParser.GivenReadingContext;
import tariff.rules.syntax.generated.TariffParser.SectionContext;
import tariff.rules.syntax.generated.TariffParser.StatementContext;

/**
 * Reads the text of a rule file into a {@link RuleFile}. A statement that has an error is reported
 * and skipped, so that one run finds the errors of every statement.
 */
public final class RuleFileReader {

  private final SourceText source;
  private final Diagnostics diagnostics;
  private final SourceTokens tokens;
  private final FormulaReader formulas;
  private final List<Provision> provisions = new ArrayList<>();
  private final List<Example> examples = new ArrayList<>();
  private final List<Wording> wordings = new ArrayList<>();
  private @Nullable Filing filing;
  private @Nullable YearSpan years;
  private @Nullable LocalDate sectionDate;
  private boolean sectionSeen;
  private boolean isComplete = true;

  private RuleFileReader(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.tokens = new SourceTokens(source);
    this.formulas = new FormulaReader(tokens);
  }

  /**
   * Reads the file and adds its errors to {@code diagnostics}. Returns empty if it has no readable
   * header.
   */
  public static Optional<RuleFile> read(SourceText source, Diagnostics diagnostics) {
    return new RuleFileReader(source, diagnostics).readStatements();
  }

  private Optional<RuleFile> readStatements() {
    StatementSplitter splitter = StatementSplitter.split(source, tokens);
    List<List<Token>> statements = splitter.statements();
    if (statements.isEmpty()
        || !StatementSplitter.HEADER_KEYWORDS.contains(statements.get(0).get(0).getText())) {
      diagnostics.add(
          statements.isEmpty()
              ? Location.of(source.name(), 1)
              : tokens.at(statements.get(0).get(0)),
          "A rule file starts with its header, like: filing ER99-1 \"Title\" effective 2031-01-01");
    }
    for (List<Token> words : statements) {
      if (words.get(0).getText().equals("for")) {
        sectionSeen = true;
        years = null;
      }
      try {
        splitter
            .parse(words, diagnostics)
            .ifPresentOrElse(this::readStatement, () -> recover(words));
      } catch (InvalidInputException e) {
        e.diagnostics().forEach(diagnostics::add);
        recover(words);
      }
    }
    return Optional.ofNullable(filing)
        .map(
            header ->
                new RuleFile(
                    source,
                    header,
                    List.copyOf(provisions),
                    List.copyOf(examples),
                    List.copyOf(wordings),
                    isComplete));
  }

  private void readStatement(StatementContext statement) {
    if (statement.header() != null) {
      if (filing != null) {
        throw new InvalidInputException(
            tokens.at(statement.getStart()),
            "This file has a header already. Give each filing a file of its own.");
      }
      filing = new HeaderReader(tokens, formulas, diagnostics).read(statement.header());
    } else if (statement.section() != null) {
      sectionDate = readSectionDate(statement.section());
      years = readSection(statement.section());
    } else if (!sectionSeen) {
      throw new InvalidInputException(
          tokens.at(statement.getStart()),
          "No delivery years are given for this. Put a line above it like: for 2028/2029 onward");
    } else if (filing == null || years == null) {
      isComplete = false;
    } else if (statement.wording() != null) {
      wordings.add(WordingReader.read(statement.wording(), years, tokens));
    } else if (statement.example() != null) {
      examples.add(readExample(statement.example(), filing, years));
    } else {
      provisions.addAll(
          new ProvisionReader(tokens, formulas, filing, years, sectionDate, diagnostics)
              .read(statement.provision()));
    }
  }

  /**
   * Recovers from a statement that could not be read. If it seems to define a value, adds a
   * placeholder so that formulas which use the value are not reported too. Otherwise marks the file
   * as incomplete, unless the statement is an example, to which nothing can refer.
   */
  private void recover(List<Token> words) {
    if (words.get(0).getText().equals("example")) {
      return;
    }
    List<Token> body =
        words.stream()
            .skip(words.get(0).getText().equals("cite") ? 2 : 0)
            .filter(word -> !word.getText().equals("input"))
            .limit(3)
            .toList();
    if (filing == null || years == null || body.size() < 3) {
      isComplete = false;
      return;
    }
    boolean isPoint = body.get(1).getText().equals("point");
    if (body.get(0).getType() != TariffLexer.NAME
        || !(isPoint || body.get(1).getType() == TariffLexer.NAME)) {
      isComplete = false;
      return;
    }
    String name = isPoint ? "point " + body.get(2).getText() : body.get(1).getText();
    ProvisionKey key = ProvisionKey.value(body.get(0).getText(), name);
    Location at = tokens.at(body.get(1));
    provisions.add(
        new Provision(
            filing, years, sectionDate, "", key, new Body.Unreadable(), at, List.of(), List.of()));
  }

  private @Nullable LocalDate readSectionDate(SectionContext section) {
    if (section.DATE() == null) {
      return null;
    }
    if (filing != null && filing.isPractice()) {
      throw new InvalidInputException(
          tokens.at(section), "Practice has no dates. Delete this one, or make this a filing.");
    }
    return formulas.readDate(section.DATE());
  }

  private YearSpan readSection(SectionContext section) {
    DeliveryYear first = formulas.readYear(section.first.getText(), tokens.at(section.first));
    if (section.last == null) {
      return new YearSpan(first, section.onward == null ? first : null);
    }
    DeliveryYear last = formulas.readYear(section.last.getText(), tokens.at(section.last));
    if (last.compareTo(first) < 0) {
      throw new InvalidInputException(
          tokens.at(section), "The years run backward. Put the earlier delivery year first.");
    }
    return new YearSpan(first, last);
  }

  private Example readExample(ExampleContext example, Filing owner, YearSpan span) {
    List<Example.Given> givens = new ArrayList<>();
    Map<String, Body.NameReference> readings = new LinkedHashMap<>();
    List<Example.Expectation> expectations = new ArrayList<>();
    for (ExampleLineContext line : example.exampleLine()) {
      Location at = tokens.at(line);
      if (line instanceof GivenContext given) {
        givens.add(
            new Example.Given(
                SourceTokens.text(given.name()),
                given.scope == null ? null : given.scope.getText(),
                given.member() == null ? null : formulas.readMemberName(given.member()).name(),
                given.literal() == null
                    ? SourceTokens.unquoted(given.STRING().getSymbol())
                    : SourceTokens.text(given.literal()),
                at));
      } else if (line instanceof GivenReadingContext reading) {
        readings.put(
            reading.question.getText(), new Body.NameReference(reading.answer.getText(), at));
      } else if (line instanceof ExpectContext expect) {
        expectations.add(
            new Example.Expectation(
                formulas.read(expect.expression()), SourceTokens.text(expect.expression()), at));
      }
    }
    ExampleHeadContext head = example.exampleHead();
    Location at = tokens.at(head);
    if (expectations.isEmpty()) {
      throw new InvalidInputException(
          at, "This example tests nothing. Add a line like: expect name = 1");
    }
    return new Example(
        owner,
        sectionDate,
        SourceTokens.unquoted(head.STRING().getSymbol()),
        head.YEAR() == null ? span.first() : formulas.readYear(head.YEAR().getText(), at),
        head.scope == null ? ProvisionKey.AREA : head.scope.getText(),
        head.member() == null ? null : formulas.readMemberName(head.member()).name(),
        givens,
        readings,
        expectations,
        at);
  }
}
