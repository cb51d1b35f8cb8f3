package tariff.rules.ast;

import java.util.List;
import tariff.diagnostic.SourceText;

/**
 * A rule file, read.
 *
 * @param isComplete false when a syntax error hid something that other rules may refer to
 */
public record RuleFile(
    SourceText source,
    Filing filing,
    List<Provision> provisions,
    List<Example> examples,
    boolean isComplete) {}
