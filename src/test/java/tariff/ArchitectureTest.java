package tariff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tariff");
  private static final List<String> TOP_DOWN =
      List.of(
          "tariff.cli",
          "tariff.workbench",
          "tariff",
          "tariff.job",
          "tariff.input",
          "tariff.report",
          "tariff.review",
          "tariff.auction",
          "tariff.offset",
          "tariff.evaluation",
          "tariff.selection",
          "tariff.language",
          "tariff.clearing",
          "tariff.solver",
          "tariff.model");

  @Test
  void packagesDependDownwardOnly() {
    for (int i = 1; i < TOP_DOWN.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_DOWN.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_DOWN.subList(0, i).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(
            CLASSES.stream()
                .map(
                    each -> each.getPackageName().replaceFirst("\\.(generated|P[0-9A-F]{2})$", "")))
        .isSubsetOf(TOP_DOWN);
  }

  @Test
  void theKernelKnowsNoRules() {
    noClasses()
        .that()
        .resideInAPackage("tariff.clearing")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("tariff.language..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., tariff.language..",
    "org.drools.. org.kie.., tariff.selection..",
    "com.google.ortools.., tariff.solver",
    "picocli.., tariff.cli",
    "com.sun.net.httpserver.., tariff.workbench",
    "com.fasterxml.. de.siegmar.. org.apache.poi.. org.apache.pdfbox.. gg.jte.., tariff.input"
        + " tariff.report"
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
}
