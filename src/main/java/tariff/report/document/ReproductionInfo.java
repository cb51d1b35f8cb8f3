package tariff.report.document;

import java.util.List;
import java.util.Map;

/**
 * The facts that someone needs to reproduce a result. HTML and XLSX output include them.
 *
 * @param version the program's version
 * @param settings the parameters that the user overrode
 * @param digests the SHA-256 of each file that was read, by its name
 */
public record ReproductionInfo(
    String version, List<String> settings, Map<String, String> digests) {}
