package tariff.rules.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.model.Unit;
import tariff.model.YearSpan;
import tariff.rules.ast.Body;
import tariff.rules.ast.Bound;
import tariff.rules.ast.Builtin;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.Subject;
import tariff.rules.ast.Type;
import tariff.rules.syntax.generated.TariffParser;
import tariff.util.NameMatcher;

/** Turns one parsed statement into provisions: one, or one for each row of a list of members. */
final class ProvisionReader {
  private static final List<String> PAGES = List.of("curve", "calendar", "incremental");

  private final Tokens tokens;
  private final FormulaReader formulas;
  private final Filing filing;
  private final YearSpan years;
  private final Diagnostics diagnostics;
  private String citation = "";

  ProvisionReader(
      Tokens tokens,
      FormulaReader formulas,
      Filing filing,
      YearSpan years,
      Diagnostics diagnostics) {
    this.tokens = tokens;
    this.formulas = formulas;
    this.filing = filing;
    this.years = years;
    this.diagnostics = diagnostics;
  }

  List<Provision> read(TariffParser.ProvisionContext provision) {
    TariffParser.BodyContext body = provision.body();
    if (provision.citation() != null) {
      citation = Tokens.unquoted(provision.citation().STRING().getSymbol()).strip();
    }
    if (citation.isEmpty()) {
      diagnostics.add(
          tokens.at(body.getStart()),
          "This provision has no citation. Put a line above it like: cite \"section 1(a)\"");
    }
    if (body instanceof TariffParser.MembersContext members) {
      return members.memberRow().stream().map(row -> member(members.scope.getText(), row)).toList();
    }
    return List.of(single(body));
  }

  private Provision single(TariffParser.BodyContext body) {
    if (body instanceof TariffParser.DefinitionContext node) {
      return about(Subject.Kind.VALUE, node.scope, node.name(), definition(node), body);
    }
    if (body instanceof TariffParser.InputContext node) {
      Expr absent = node.absent() == null ? null : formulas.literal(node.absent().literal());
      Body input = new Body.Input(type(node.inputType()), bounds(node.bounds()), absent);
      return about(Subject.Kind.VALUE, node.scope, node.name(), input, body);
    }
    if (body instanceof TariffParser.RangeContext node) {
      Body range = new Body.Range(bounds(node.bounds()));
      boolean required = node.strength.getText().equals("require");
      return about(
          required ? Subject.Kind.RANGE : Subject.Kind.EXPECTED_RANGE,
          node.scope,
          node.name(),
          range,
          body);
    }
    if (body instanceof TariffParser.ShowContext node) {
      return about(Subject.Kind.SHOW, node.scope, node.name(), show(node), body);
    }
    if (body instanceof TariffParser.LimitContext node) {
      return about(Subject.Kind.LIMIT, node.scope, node.name(), limit(node), body);
    }
    if (body instanceof TariffParser.ProductsContext node) {
      Body products =
          new Body.Products(
              node.product().stream()
                  .map(each -> each.NAME().stream().map(TerminalNode::getText).toList())
                  .toList());
      return provision(Subject.PRODUCTS, products, tokens.at(node.getStart()), body);
    }
    if (body instanceof TariffParser.ScopeContext node) {
      String groups = node.grouped == null ? null : node.grouped.getText();
      return scope(node.scope, new Body.Scope(node.plural.getText(), groups, false), body);
    }
    if (body instanceof TariffParser.ListContext node) {
      return scope(node.scope, new Body.Scope(node.scope.getText(), null, true), body);
    }
    if (body instanceof TariffParser.ReadingContext node) {
      Subject subject = Subject.reading(node.NAME().getText());
      return provision(subject, reading(node), tokens.at(node.NAME()), body);
    }
    return repeal((TariffParser.RepealContext) body);
  }

  private Body definition(TariffParser.DefinitionContext node) {
    String name = Tokens.text(node.name());
    if (Builtin.names().contains(name)) {
      throw new InvalidInputException(
          tokens.at(node.name()), "'" + name + "' is built in. Use another name.");
    }
    List<String> parameters = new ArrayList<>();
    if (node.parameters() != null) {
      for (TerminalNode parameter : node.parameters().NAME()) {
        if (parameters.contains(parameter.getText())) {
          throw new InvalidInputException(
              tokens.at(parameter), "This parameter is named twice. Rename one.");
        }
        parameters.add(parameter.getText());
      }
    }
    return node.expression() == null
        ? new Body.Definition(parameters, formulas.table(node.row()), "")
        : new Body.Definition(
            parameters, formulas.read(node.expression()), Tokens.text(node.expression()));
  }

  private Type type(TariffParser.InputTypeContext node) {
    if (node.unit() != null) {
      return new Type.Amount(
          InvalidInputException.locate(tokens.at(node), () -> Unit.parse(Tokens.text(node))));
    }
    return switch (Tokens.text(node)) {
      case "ratio", "number" -> Type.Amount.PLAIN;
      case "text" -> Type.Simple.TEXT;
      case "date" -> Type.Simple.DATE;
      case "yes or no" -> Type.Simple.TRUTH;
      default ->
          throw new InvalidInputException(
              tokens.at(node),
              "An input is declared as a unit like MW UCAP, or as ratio, number, date, text, or yes"
                  + " or no.");
    };
  }

  private List<Bound> bounds(TariffParser.@Nullable BoundsContext node) {
    List<Bound> bounds = new ArrayList<>();
    if (node != null) {
      for (TariffParser.BoundContext bound : node.bound()) {
        if (!(formulas.literal(bound.literal()) instanceof Expr.Amount limit)) {
          throw new InvalidInputException(
              tokens.at(bound), "A bound is a number, as in: at least 0");
        }
        bounds.add(
            new Bound(Tokens.word(bound.relation), limit.figure(), Tokens.text(bound), limit.at()));
      }
    }
    return bounds;
  }

  private Body limit(TariffParser.LimitContext node) {
    if (!node.scope.getText().equals(Subject.AREA)) {
      throw new InvalidInputException(
          tokens.at(node.scope), "A limit holds in an area. Begin with 'area limit'.");
    }
    List<Body.Label> products =
        node.NAME().stream()
            .skip(1)
            .map(name -> new Body.Label(name.getText(), tokens.at(name)))
            .toList();
    return new Body.Limit(products, Tokens.word(node.relation).equals("at least"));
  }

  private Body show(TariffParser.ShowContext node) {
    String page = node.page == null ? PAGES.get(0) : node.page.getText();
    if (!PAGES.contains(page)) {
      throw new InvalidInputException(
          tokens.at(node.page),
          "There is no page '" + page + "'." + NameMatcher.suggestionOrChoices(page, PAGES));
    }
    return new Body.Show(
        node.STRING() == null ? null : Tokens.unquoted(node.STRING().getSymbol()), page);
  }

  private Body reading(TariffParser.ReadingContext node) {
    Map<String, String> choices = new LinkedHashMap<>();
    List<String> defaults = new ArrayList<>();
    for (TariffParser.ChoiceContext choice : node.choice()) {
      String name = choice.NAME().getText();
      if (choices.put(name, Tokens.unquoted(choice.STRING().getSymbol())) != null) {
        throw new InvalidInputException(
            tokens.at(choice.NAME()), "This choice is named twice. Rename one.");
      }
      if (choice.kind.getText().equals("default")) {
        defaults.add(name);
      }
    }
    if (defaults.size() != 1) {
      throw new InvalidInputException(
          tokens.at(node.NAME()),
          "A reading has exactly one default. Begin one answer with 'default', the others with"
              + " 'choice'.");
    }
    return new Body.Reading(Tokens.unquoted(node.STRING().getSymbol()), defaults.get(0), choices);
  }

  private Provision repeal(TariffParser.RepealContext node) {
    if (node.member() != null) {
      Body.Label label = formulas.label(node.member());
      Subject subject = new Subject(Subject.Kind.MEMBER, node.scope.getText(), label.name());
      return provision(subject, new Body.Repeal(), label.at(), node);
    }
    Subject.Kind kind = Subject.Kind.VALUE;
    if (node.aspect != null) {
      kind =
          switch (node.aspect.getText()) {
            case "show" -> Subject.Kind.SHOW;
            case "limit" -> Subject.Kind.LIMIT;
            case "expect" -> Subject.Kind.EXPECTED_RANGE;
            default -> Subject.Kind.RANGE;
          };
    }
    return about(kind, node.scope, node.name(), new Body.Repeal(), node);
  }

  private Provision member(String scope, TariffParser.MemberRowContext row) {
    Body.Label self = formulas.label(row.self);
    Body body;
    if (row.held.isEmpty()) {
      String twinName = row.twin == null ? self.name() : formulas.label(row.twin).name();
      body =
          new Body.Place(
              row.parent == null ? null : formulas.label(row.parent),
              row.twinScope == null ? null : new Body.Twin(row.twinScope.getText(), twinName),
              row.aliases.stream().map(alias -> formulas.label(alias).name()).toList());
    } else {
      body = new Body.Group(row.held.stream().map(formulas::label).toList());
    }
    return provision(new Subject(Subject.Kind.MEMBER, scope, self.name()), body, self.at(), row);
  }

  private Provision scope(Token name, Body body, ParserRuleContext node) {
    Subject subject = new Subject(Subject.Kind.SCOPE, name.getText(), "");
    return provision(subject, body, tokens.at(name), node);
  }

  private Provision about(
      Subject.Kind kind,
      Token scope,
      TariffParser.NameContext name,
      Body body,
      ParserRuleContext node) {
    Subject subject = new Subject(kind, scope.getText(), Tokens.text(name));
    return provision(subject, body, tokens.at(name), node);
  }

  private Provision provision(Subject subject, Body body, Location at, ParserRuleContext node) {
    return new Provision(
        filing, years, citation, subject, body, at, Tokens.words(node), formulas.figuresIn(node));
  }
}
