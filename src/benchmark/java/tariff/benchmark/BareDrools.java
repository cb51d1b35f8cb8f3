package tariff.benchmark;

import org.drools.model.DSL;
import org.drools.model.PatternDSL;
import org.drools.model.Variable;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.runtime.KieSession;

/** The yardstick for start-up: a process that starts Drools on one compiled rule, and fires it. */
public final class BareDrools {
  private BareDrools() {}

  public static void main(String[] arguments) {
    Variable<String> word = DSL.declarationOf(String.class);
    ModelImpl model =
        new ModelImpl("bare")
            .addRule(
                PatternDSL.rule("one")
                    .build(
                        PatternDSL.pattern(word).expr("any", text -> !text.isEmpty()),
                        DSL.on(word).execute(text -> System.out.println(text))));
    KieSession session = KieBaseBuilder.createKieBaseFromModel(model).newKieSession();
    session.insert("fired");
    System.exit(session.fireAllRules() == 1 ? 0 : 1);
  }
}
