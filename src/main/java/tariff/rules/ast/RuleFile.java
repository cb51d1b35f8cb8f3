package tariff.rules.ast;

import java.util.List;
import tariff.diagnostic.SourceText;

/**
 * The parsed contents of one {@code .tariff} file: its header, provisions and examples.
 *
 * @param isComplete false if an error made the reader skip something that other rules may refer to
 */
public record RuleFile(
    SourceText source,
    Filing filing,
    List<Provision> provisions,
    List<Example> examples,
    List<Wording> wordings,
    boolean isComplete) {}
