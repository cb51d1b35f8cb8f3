package tariff.rules.selection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.rules.ast.Filing;
import tariff.rules.ast.Provision;
import tariff.rules.ast.ProvisionIndex;
import tariff.rules.ast.ProvisionKey;
import tariff.rules.ast.RuleFile;
import tariff.rules.contract.EngineContract;
import tariff.rules.syntax.ParsedFileCache;

/**
 * The rule files that come with the engine: the arithmetic of payments, charges and the offset.
 * They apply in every year that has an auction, and any other rule file outranks them.
 */
final class BuiltInRules {
  private static final Map<String, List<Provision>> PARSED = new ConcurrentHashMap<>();

  private BuiltInRules() {}

  /** Returns the provisions of each built-in file whose names the year's own rules define. */
  static List<Provision> forYear(ProvisionIndex stated) {
    if (!EngineContract.hasAuction(stated)) {
      return List.of();
    }
    List<Provision> provisions = new ArrayList<>(read("offers", text -> text, ""));
    provisions.addAll(read("offset", text -> text, ""));
    if (Stream.of(
            EngineContract.NEW_ENTRY_REQUIREMENT,
            EngineContract.NEW_ENTRY_PRICE,
            EngineContract.NEW_ENTRY_LIMIT)
        .allMatch(name -> stated.resolve(ProvisionKey.AREA, name).isPresent())) {
      provisions.addAll(read("new-entry", text -> text, ""));
    }
    stated
        .scopeWith(EngineContract.PEAK_LOAD)
        .filter(scope -> !scope.equals(ProvisionKey.AREA) && !scope.equals(ProvisionKey.REGION))
        .ifPresent(
            scope -> {
              // Load is charged in whichever scope has peak loads, though the files call it zone.
              String section = stated.geography().scope(scope).section();
              UnaryOperator<String> renamed =
                  text ->
                      text.replace("\n  zone ", "\n  " + scope + " ")
                          .replaceAll("over(\\s+)zones", "over$1" + section);
              provisions.addAll(read("load", renamed, scope + " " + section));
              if (stated
                  .resolve(scope, "fpr")
                  .filter(fpr -> fpr.key().scope().equals(ProvisionKey.REGION))
                  .isPresent()) {
                provisions.addAll(read("charges", renamed, scope + " " + section));
              }
            });
    return provisions;
  }

  private static List<Provision> read(String subject, UnaryOperator<String> edit, String variant) {
    String name = "built-in-" + subject + ".tariff";
    return PARSED.computeIfAbsent(
        name + variant,
        unused -> {
          try (InputStream stream =
              Objects.requireNonNull(BuiltInRules.class.getResourceAsStream(name))) {
            String text = edit.apply(new String(stream.readAllBytes(), UTF_8));
            Diagnostics diagnostics = new Diagnostics();
            Optional<RuleFile> file =
                ParsedFileCache.OF_THIS_BUILD.read(
                    new SourceText(Filing.BUILT_IN_FOLDER + name, text), diagnostics);
            diagnostics.throwIfAny();
            return file.orElseThrow().provisions();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
