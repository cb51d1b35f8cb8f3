package tariff.report.document;

import java.util.List;
import java.util.Map;

/**
 * What it takes to reproduce a result.
 *
 * @param settings the overridden parameters
 * @param digests the SHA-256 of each file that was read, by its name
 */
public record ReproductionInfo(
    String version, List<String> settings, Map<String, String> digests) {}
