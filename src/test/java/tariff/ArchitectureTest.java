package tariff;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each package to what its package-info says that it may use. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // Drools generates packages with names like P3F for its compiled rules.
          .withImportOption(
              location ->
                  !location.matches(Pattern.compile(".*/selection/(P[0-9A-F]{2}/|Rules).*")))
          .importPackages("tariff");

  private static final Path SOURCES = Path.of("src/main/java");
  private static final List<String> SHARED = List.of("model", "diagnostic", "util");

  static List<String> packages() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .filter(Files::isRegularFile)
          .map(
              file ->
                  SOURCES.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
          .distinct()
          .sorted()
          .toList();
    }
  }

  private static Path folderOf(String name) {
    return SOURCES.resolve(name.replace('.', '/'));
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageUsesOnlyWhatItsPackageInfoAllows(String name) throws IOException {
    String javadoc =
        Files.readString(folderOf(name).resolve("package-info.java")).replaceAll("[\\s*]+", " ");
    assertThat(javadoc).contains("It may use");
    String uses = javadoc.substring(javadoc.indexOf("It may use"));
    // A package that is named stands for its subpackages too, except for the API itself.
    List<String> allowed =
        Stream.concat(
                Pattern.compile("@code ([a-z.]+)")
                    .matcher(uses)
                    .results()
                    .map(match -> match.group(1)),
                uses.contains("the shared packages") ? SHARED.stream() : Stream.empty())
            .map(each -> each.equals("tariff") ? each : "tariff." + each + "..")
            .toList();

    noClasses()
        .that()
        .resideInAPackage(name)
        .should()
        .dependOnClassesThat(
            resideInAPackage("tariff..")
                .and(resideOutsideOfPackages(name, name + ".generated"))
                .and(resideOutsideOfPackages(allowed.toArray(String[]::new))))
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheCommandLineNamesItsFlags() throws IOException {
    Pattern flag = Pattern.compile("[\\s\"']--[a-z]");
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(each -> !each.startsWith(folderOf("tariff.cli")))
              .toList()) {
        assertThat(Files.readAllLines(file)).as("%s", file).noneMatch(flag.asPredicate());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., tariff.rules.syntax..",
    "org.drools.. org.kie.., tariff.rules.selection..",
    "com.google.ortools.., tariff.solver",
    "picocli.., tariff.cli..",
    "org.eclipse.lsp4j.., tariff.lsp",
    "com.sun.net.httpserver.., tariff.workbench",
    "com.fasterxml.. de.siegmar.. org.apache.poi.. org.apache.pdfbox.., tariff.io.."
        + " tariff.report.format",
    "gg.jte.., tariff.report.format"
  })
  void eachLibraryStaysInItsPackage(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackages(home.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(library.split(" ", -1))
        .check(CLASSES);
  }

  /** The exceptions take their names from the user, from the rules, or from PJM's workbook. */
  @Test
  void theEngineReadsRulesOnlyThroughTheContract() {
    noClasses()
        .that()
        .resideOutsideOfPackages("tariff.rules..", "tariff.io.pjm", "tariff.review.reconcile")
        .and()
        .haveNameNotMatching(".*\\.(ExplainJob|HistoryJob|UnusedInputs)")
        .should()
        .accessTargetWhere(
            describe(
                "a read that the contract does not guard",
                access ->
                    access
                        .getTarget()
                        .getFullName()
                        .matches(
                            ".*\\.(RuleQuery\\.withAnyName|Evaluator\\.(defines|derive|require|evaluate))\\(.*")))
        .check(CLASSES);
  }
}
