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
 * Runs the Drools rules in {@code selection.drl} on one set of filing and provision facts, to
 * decide which provisions are in force.
 *
 * <p>Results are cached by the facts. Editing a formula changes no fact, so a long-running process
 * such as the workbench need not run Drools again after such an edit.
 */
public final class DroolsSelectionEngine {
  private static final String MODEL_LIST = "/META-INF/kie/tariff/tariff/drools-model";
  private static final int MAX_CACHED_QUERIES = 1_000;
  private static final LruCache<List<Object>, DroolsSelectionEngine> ENGINES = new LruCache<>(256);
  private static @Nullable KieBase kieBase;

  private final List<Object> facts;
  private final Map<QueryFact, Map<Integer, SelectionStatus>> results = new ConcurrentHashMap<>();

  private DroolsSelectionEngine(List<Object> facts) {
    this.facts = facts;
  }

  static DroolsSelectionEngine of(List<Object> facts) {
    return ENGINES.computeIfAbsent(facts, DroolsSelectionEngine::new);
  }

  /** Returns the status of each provision that covers the query's year, sorted by provision id. */
  Map<Integer, SelectionStatus> select(QueryFact query) {
    return results.size() < MAX_CACHED_QUERIES
        ? results.computeIfAbsent(query, this::runRules)
        : runRules(query);
  }

  private Map<Integer, SelectionStatus> runRules(QueryFact query) {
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

  /** Loads the Drools rules ahead of time, so that the first selection does not wait for them. */
  public static void load() {
    kieBase();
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
