package tariff.rules.selection;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import tariff.diagnostic.InternalEngineException;
import tariff.rules.ast.Filing;

/**
 * Runs the Drools rules in {@code selection.drl} on some filings and provisions, to decide which
 * provisions are in force.
 */
public final class DroolsSelectionEngine {
  private static final String MODEL_LIST = "/META-INF/kie/tariff/tariff/drools-model";

  private static @Nullable KieBase kieBase;

  private DroolsSelectionEngine() {}

  /** Returns the status of each provision that covers the query's year, by its id. */
  static Map<Integer, SelectionStatus> select(QueryFact query, List<Object> facts) {
    StatusCollector collector = new StatusCollector();
    KieSession session = kieBase().newKieSession();
    try {
      session.setGlobal("statuses", collector);
      session.insert(query);
      facts.forEach(session::insert);
      session.fireAllRules();
    } finally {
      session.dispose();
    }
    return collector.statuses();
  }

  /**
   * Loads the Drools rules and fires them once, so that the first real selection need not wait for
   * that.
   */
  public static void load() {
    select(
        new QueryFact(0, 1),
        List.of(
            new FilingFact(0, Filing.Status.ACCEPTED, -1, 0, 0, Long.MAX_VALUE, false, false),
            new ProvisionFact(0, 0, "", 0, 0, 0),
            new ProvisionFact(1, 0, "", 1, 0, 0)));
  }

  private static synchronized KieBase kieBase() {
    if (kieBase == null) {
      kieBase = KieBaseBuilder.createKieBaseFromModel(loadCompiledModels());
    }
    return kieBase;
  }

  /**
   * Instantiates the rules that the build compiled. Loading them directly saves the second that
   * KieServices would spend searching for them.
   */
  private static List<Model> loadCompiledModels() {
    try (InputStream list = DroolsSelectionEngine.class.getResourceAsStream(MODEL_LIST)) {
      if (list == null) {
        throw new InternalEngineException(
            "The selection rules were not compiled. Build with Maven.");
      }
      List<Model> models = new ArrayList<>();
      String text = new String(list.readAllBytes(), StandardCharsets.UTF_8);
      for (String name : text.lines().skip(1).toList()) {
        models.add(Class.forName(name).asSubclass(Model.class).getConstructor().newInstance());
      }
      return models;
    } catch (IOException | ReflectiveOperationException e) {
      throw new InternalEngineException("The compiled selection rules cannot be loaded.", e);
    }
  }
}
