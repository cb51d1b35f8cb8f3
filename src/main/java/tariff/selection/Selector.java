package tariff.selection;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import tariff.language.Filing;
import tariff.language.Provision;
import tariff.language.RuleFile;
import tariff.language.RuleSet;
import tariff.language.Rulebook;
import tariff.language.Subject;
import tariff.model.DeliveryYear;
import tariff.model.EngineFault;
import tariff.model.YearSpan;

/** Puts a rule set to Drools, one delivery year at a time, and remembers the answers. */
public final class Selector {
  private static final String MODEL_LIST = "/META-INF/kie/tariff/tariff/drools-model";

  private static @Nullable KieBase knowledge;

  private final RuleSet rules;
  private final Query query;
  private final Map<DeliveryYear, Selection> selections = new HashMap<>();

  public Selector(RuleSet rules, Query query) {
    this.rules = rules;
    this.query = query;
  }

  public RuleSet rules() {
    return rules;
  }

  public Query query() {
    return query;
  }

  public Rulebook book(DeliveryYear year) {
    return select(year).book();
  }

  public Selection select(DeliveryYear year) {
    return selections.computeIfAbsent(year, this::decide);
  }

  private Selection decide(DeliveryYear year) {
    List<Provision> provisions = new ArrayList<>();
    Verdicts verdicts = new Verdicts();
    KieSession session = knowledge().newKieSession();
    try {
      session.setGlobal("verdicts", verdicts);
      LocalDate asOf = Objects.requireNonNullElse(query.asOf(), LocalDate.MAX);
      session.insert(new QueryFact(year.start(), asOf.toEpochDay()));
      for (int id = 0; id < rules.files().size(); id++) {
        RuleFile file = rules.files().get(id);
        session.insert(fact(id, file.filing()));
        for (Provision provision : file.provisions()) {
          session.insert(fact(provisions.size(), id, provision));
          provisions.add(provision);
        }
      }
      session.fireAllRules();
    } finally {
      session.dispose();
    }
    Map<Provision, Outcome> outcomes = new LinkedHashMap<>();
    verdicts.outcomes().forEach((id, outcome) -> outcomes.put(provisions.get(id), outcome));
    return Selection.of(year, outcomes);
  }

  private FilingFact fact(int id, Filing filing) {
    return new FilingFact(
        id,
        filing.status(),
        filing.rank().toEpochDay(),
        query.with().contains(filing.docket()),
        query.without().contains(filing.docket()));
  }

  private static ProvisionFact fact(int id, int filing, Provision provision) {
    Subject subject = provision.subject();
    YearSpan years = provision.years();
    return new ProvisionFact(
        id, filing, subject.kind() + " " + subject, years.first().start(), years.lastStart());
  }

  private static synchronized KieBase knowledge() {
    if (knowledge == null) {
      knowledge = KieBaseBuilder.createKieBaseFromModel(compiledModels());
    }
    return knowledge;
  }

  /** Going to the compiled rules directly saves the second that KieServices spends finding them. */
  private static List<Model> compiledModels() {
    try (InputStream list = Selector.class.getResourceAsStream(MODEL_LIST)) {
      if (list == null) {
        throw new EngineFault("The selection rules were not compiled. Build with Maven.");
      }
      List<Model> models = new ArrayList<>();
      String text = new String(list.readAllBytes(), StandardCharsets.UTF_8);
      for (String name : text.lines().skip(1).toList()) {
        models.add(Class.forName(name).asSubclass(Model.class).getConstructor().newInstance());
      }
      return models;
    } catch (IOException | ReflectiveOperationException e) {
      throw new EngineFault("The compiled selection rules cannot be loaded.", e);
    }
  }
}
