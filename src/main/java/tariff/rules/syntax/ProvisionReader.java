package tariff.rules.syntax;

import java.time.LocalDate;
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
import tariff.rules.ast.BuiltinFunction;
import tariff.rules.ast.Expr;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.Type;
import tariff.rules.syntax.generated.TariffParser;
import tariff.util.NameMatcher;

/**
 * Converts one parsed statement into provisions. A {@code members of} statement gives one provision
 * for each row, and any other statement gives exactly one.
 */
final class ProvisionReader {
  private static final List<String> PAGES = List.of("curve", "calendar", "incremental");

  private final SourceTokens tokens;
  private final FormulaReader formulas;
  private final Filing filing;
  private final YearSpan years;
  private final @Nullable LocalDate sectionDate;
  private final Diagnostics diagnostics;
  private String citation = "";

  ProvisionReader(
      SourceTokens tokens,
      FormulaReader formulas,
      Filing filing,
      YearSpan years,
      @Nullable LocalDate sectionDate,
      Diagnostics diagnostics) {
    this.tokens = tokens;
    this.formulas = formulas;
    this.filing = filing;
    this.years = years;
    this.sectionDate = sectionDate;
    this.diagnostics = diagnostics;
  }

  List<Provision> read(TariffParser.ProvisionContext provision) {
    TariffParser.BodyContext body = provision.body();
    if (provision.citation() != null) {
      citation = SourceTokens.unquoted(provision.citation().STRING().getSymbol()).strip();
    }
    if (citation.isEmpty()) {
      diagnostics.add(
          tokens.at(body.getStart()),
          "This provision has no citation. Put a line above it like: cite \"section 1(a)\"");
    }
    if (body instanceof TariffParser.MembersContext members) {
      return members.memberRow().stream()
          .map(row -> readMember(members.scope.getText(), row))
          .toList();
    }
    return List.of(readSingle(body));
  }

  private Provision readSingle(TariffParser.BodyContext body) {
    if (body instanceof TariffParser.DefinitionContext node) {
      return forName(ProvisionKey.Kind.VALUE, node.scope, node.name(), readDefinition(node), body);
    }
    if (body instanceof TariffParser.InputContext node) {
      Expr defaultValue = node.absent() == null ? null : formulas.readDefault(node.absent());
      Body input =
          new Body.Input(readType(node.inputType()), readBounds(node.bounds()), defaultValue);
      return forName(ProvisionKey.Kind.VALUE, node.scope, node.name(), input, body);
    }
    if (body instanceof TariffParser.RangeContext node) {
      Body range = new Body.Range(readBounds(node.bounds()));
      boolean required = node.strength.getText().equals("require");
      return forName(
          required ? ProvisionKey.Kind.RANGE : ProvisionKey.Kind.EXPECTED_RANGE,
          node.scope,
          node.name(),
          range,
          body);
    }
    if (body instanceof TariffParser.ShowContext node) {
      return forName(ProvisionKey.Kind.SHOW, node.scope, node.name(), readShow(node), body);
    }
    if (body instanceof TariffParser.LimitContext node) {
      return forName(ProvisionKey.Kind.LIMIT, node.scope, node.name(), readLimit(node), body);
    }
    if (body instanceof TariffParser.ProductsContext node) {
      Body products =
          new Body.Products(
              node.product().stream()
                  .map(each -> each.NAME().stream().map(TerminalNode::getText).toList())
                  .toList());
      return create(ProvisionKey.PRODUCTS, products, tokens.at(node.getStart()), body);
    }
    if (body instanceof TariffParser.ScopeContext node) {
      String groups = node.grouped == null ? null : node.grouped.getText();
      return forScope(node.scope, new Body.Scope(node.plural.getText(), groups, false), body);
    }
    if (body instanceof TariffParser.ListContext node) {
      return forScope(node.scope, new Body.Scope(node.scope.getText(), null, true), body);
    }
    if (body instanceof TariffParser.ReadingContext node) {
      ProvisionKey key = ProvisionKey.reading(node.NAME().getText());
      return create(key, readReading(node), tokens.at(node.NAME()), body);
    }
    return readRepeal((TariffParser.RepealContext) body);
  }

  private Body readDefinition(TariffParser.DefinitionContext node) {
    String name = SourceTokens.text(node.name());
    if (BuiltinFunction.names().contains(name)) {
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
        ? new Body.Definition(parameters, formulas.readTable(node.row()), "")
        : new Body.Definition(
            parameters, formulas.read(node.expression()), SourceTokens.text(node.expression()));
  }

  private Type readType(TariffParser.InputTypeContext node) {
    if (node.unit() != null) {
      return new Type.NumberType(
          InvalidInputException.locate(tokens.at(node), () -> Unit.parse(SourceTokens.text(node))));
    }
    return switch (SourceTokens.text(node)) {
      case "ratio", "number" -> Type.NumberType.PLAIN;
      case "price" -> Type.OfCurve.PRICE;
      case "capacity" -> Type.OfCurve.CAPACITY;
      case "load" -> Type.OfCurve.LOAD;
      case "payment" -> Type.OfCurve.PAYMENT;
      case "text" -> Type.Simple.TEXT;
      case "date" -> Type.Simple.DATE;
      case "yes or no" -> Type.Simple.BOOLEAN;
      default ->
          throw new InvalidInputException(
              tokens.at(node),
              "An input is declared as a unit like MW UCAP, or as ratio, number, date, text, or yes"
                  + " or no.");
    };
  }

  private List<Bound> readBounds(TariffParser.@Nullable BoundsContext node) {
    List<Bound> bounds = new ArrayList<>();
    if (node != null) {
      for (TariffParser.BoundContext bound : node.bound()) {
        if (!(formulas.readLiteral(bound.literal()) instanceof Expr.NumberConstant limit)) {
          throw new InvalidInputException(
              tokens.at(bound), "A bound is a number, as in: at least 0");
        }
        bounds.add(
            new Bound(
                SourceTokens.word(bound.relation),
                limit.number(),
                SourceTokens.text(bound),
                limit.location()));
      }
    }
    return bounds;
  }

  private Body readLimit(TariffParser.LimitContext node) {
    if (!node.scope.getText().equals(ProvisionKey.AREA)) {
      throw new InvalidInputException(
          tokens.at(node.scope), "A limit holds in an area. Begin with 'area limit'.");
    }
    List<Body.NameReference> products =
        node.NAME().stream()
            .skip(1)
            .map(name -> new Body.NameReference(name.getText(), tokens.at(name)))
            .toList();
    return new Body.Limit(products, SourceTokens.word(node.relation).equals("at least"));
  }

  private Body readShow(TariffParser.ShowContext node) {
    String page = node.page == null ? PAGES.get(0) : node.page.getText();
    if (!PAGES.contains(page)) {
      throw new InvalidInputException(
          tokens.at(node.page),
          "There is no page '" + page + "'." + NameMatcher.suggestionOrChoices(page, PAGES));
    }
    return new Body.Show(
        node.STRING() == null ? null : SourceTokens.unquoted(node.STRING().getSymbol()), page);
  }

  private Body readReading(TariffParser.ReadingContext node) {
    Map<String, String> choices = new LinkedHashMap<>();
    List<String> defaults = new ArrayList<>();
    for (TariffParser.ChoiceContext choice : node.choice()) {
      String name = choice.NAME().getText();
      if (choices.put(name, SourceTokens.unquoted(choice.STRING().getSymbol())) != null) {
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
    return new Body.Reading(
        SourceTokens.unquoted(node.STRING().getSymbol()), defaults.get(0), choices);
  }

  private Provision readRepeal(TariffParser.RepealContext node) {
    if (node.member() != null) {
      Body.NameReference member = formulas.readMemberName(node.member());
      ProvisionKey key =
          new ProvisionKey(ProvisionKey.Kind.MEMBER, node.scope.getText(), member.name());
      return create(key, new Body.Repeal(), member.location(), node);
    }
    ProvisionKey.Kind kind = ProvisionKey.Kind.VALUE;
    if (node.aspect != null) {
      kind =
          switch (node.aspect.getText()) {
            case "show" -> ProvisionKey.Kind.SHOW;
            case "limit" -> ProvisionKey.Kind.LIMIT;
            case "expect" -> ProvisionKey.Kind.EXPECTED_RANGE;
            default -> ProvisionKey.Kind.RANGE;
          };
    }
    return forName(kind, node.scope, node.name(), new Body.Repeal(), node);
  }

  private Provision readMember(String scope, TariffParser.MemberRowContext row) {
    Body.NameReference self = formulas.readMemberName(row.self);
    Body body;
    if (row.held.isEmpty()) {
      String counterpartName =
          row.twin == null ? self.name() : formulas.readMemberName(row.twin).name();
      body =
          new Body.AreaDeclaration(
              row.parent == null ? null : formulas.readMemberName(row.parent),
              row.twinScope == null
                  ? null
                  : new Body.Counterpart(row.twinScope.getText(), counterpartName),
              row.aliases.stream().map(alias -> formulas.readMemberName(alias).name()).toList());
    } else {
      body = new Body.GroupDeclaration(row.held.stream().map(formulas::readMemberName).toList());
    }
    return create(
        new ProvisionKey(ProvisionKey.Kind.MEMBER, scope, self.name()), body, self.location(), row);
  }

  private Provision forScope(Token name, Body body, ParserRuleContext node) {
    ProvisionKey key = new ProvisionKey(ProvisionKey.Kind.SCOPE, name.getText(), "");
    return create(key, body, tokens.at(name), node);
  }

  private Provision forName(
      ProvisionKey.Kind kind,
      Token scope,
      TariffParser.NameContext name,
      Body body,
      ParserRuleContext node) {
    ProvisionKey key = new ProvisionKey(kind, scope.getText(), SourceTokens.text(name));
    return create(key, body, tokens.at(name), node);
  }

  private Provision create(ProvisionKey key, Body body, Location at, ParserRuleContext node) {
    return new Provision(
        filing,
        years,
        sectionDate,
        citation,
        key,
        body,
        at,
        SourceTokens.words(node),
        formulas.findNumbers(node));
  }
}
