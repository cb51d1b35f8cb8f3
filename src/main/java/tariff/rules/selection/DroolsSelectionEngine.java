package tariff.rules.selection;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import tariff.diagnostic.InternalEngineException;
import tariff.util.LruCache;

/**
 * Drools, on one set of facts. Its verdicts depend on the facts alone, and an edit to a formula
 * changes none of them, so a process that lives on remembers them.
 */
public final class DroolsSelectionEngine {
  private static final String MODEL_LIST = "/META-INF/kie/tariff/tariff/drools-model";
  private static final int MAX_QUERIES = 1_000;
  private static final LruCache<List<Object>, DroolsSelectionEngine> RECENT = new LruCache<>(16);
  private static @Nullable KieBase knowledge;

  private final List<Object> facts;
  private final Map<QueryFact, Map<Integer, SelectionStatus>> decided = new ConcurrentHashMap<>();

  private DroolsSelectionEngine(List<Object> facts) {
    this.facts = facts;
  }

  static DroolsSelectionEngine of(List<Object> facts) {
    return RECENT.computeIfAbsent(facts, DroolsSelectionEngine::new);
  }

  /** The outcome of each provision that governs the year, in the order of their ids. */
  Map<Integer, SelectionStatus> decide(QueryFact query) {
    return decided.size() < MAX_QUERIES ? decided.computeIfAbsent(query, this::fire) : fire(query);
  }

  private Map<Integer, SelectionStatus> fire(QueryFact query) {
    StatusCollector verdicts = new StatusCollector();
    KieSession session = knowledge().newKieSession();
    try {
      session.setGlobal("verdicts", verdicts);
      session.insert(query);
      facts.forEach(session::insert);
      session.fireAllRules();
    } finally {
      session.dispose();
    }
    return verdicts.outcomes();
  }

  /** Starts Drools now, so that the first selection need not. */
  public static void load() {
    knowledge();
  }

  private static synchronized KieBase knowledge() {
    if (knowledge == null) {
      knowledge = KieBaseBuilder.createKieBaseFromModel(compiledModels());
    }
    return knowledge;
  }

  /** Going to the compiled rules directly saves the second that KieServices spends finding them. */
  private static List<Model> compiledModels() {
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
