package tariff.app.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tariff.diagnostic.SourceText;
import tariff.support.Project;

class LanguageServiceTest {
  private static final Path DRAFT = Project.RULES.resolve("draft.tariff");

  /**
   * An editor on a draft that has a fault in it. The cursor stands at the caret of the last line.
   */
  private record Editor(LanguageService service, int line, int column) {
    static Editor of(String years, String last) {
      String text =
          """
          filing ER99-1 "Synthetic"
            pending
          for %s
            cite "Ours" area broken = (1 +
            cite "Ours" %s
          """
              .formatted(years, last.replace("^", ""));
      return new Editor(
          new LanguageService(Project.RULES, Map.of(DRAFT, text.getBytes(UTF_8)), DRAFT),
          5,
          15 + last.indexOf('^'));
    }

    List<String> definitions() {
      return service.definitionsAt(line, column).stream()
          .map(each -> each.key() + " " + each.filing().docket())
          .toList();
    }

    List<String> completions() {
      return service.complete(line, column).stream().map(Completion::text).toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026/2027 | area x = price_c^ap | area price_cap ER25-1357",
        "2028/2029 | area x = price_c^ap | area price_cap ER26-1556",
        "2028/2029 | area x = prior price_c^ap | area price_cap ER25-1357",
        "2028/2029 | area x = price_c^ap in 2026/2027 | area price_cap ER25-1357",
        "2028/2029 | area x = price of poi^nt 1 | area point 1 ER26-455",
        "2028/2029 | area x = mean(max(net_e^as, 0) over zones) | zone net_eas PJM-INPUTS",
        "2028/2029 | area x = net_e^as in zone BGE | zone net_eas PJM-INPUTS",
        "2028/2029 | area x = bro^ken | area broken ER99-1",
        "2028/2029 | area x = reading point_2_el^cc(once: 1, twice: 2) | reading point_2_elcc"
            + " ER26-455"
      })
  void aNameLeadsToTheProvisionInForceForItsYearsAndScope(
      String years, String rule, String provision) {
    assertThat(Editor.of(years, rule).definitions()).containsExactly(provision);
  }

  @Test
  void aNameCanHaveSeveralDefinitionsOrNone() {
    assertThat(Editor.of("2026/2027 onward", "area x = price_c^ap").definitions())
        .containsExactly("area price_cap ER25-1357", "area price_cap ER26-1556");
    assertThat(Editor.of("2028/2029", "area f(elcc) = el^cc").definitions()).isEmpty();
    assertThat(Editor.of("2016/2017", "area x = price_c^ap").definitions()).isEmpty();
  }

  @Test
  void aMeaningHasTheUnitAndTheCitation() {
    Editor editor = Editor.of("2028/2029", "area x = min(price_c^ap, 1)");

    assertThat(editor.service.meaningAt(editor.line, editor.column).orElseThrow().description())
        .contains("area price_cap: $/MW-day UCAP", "DD 5.10(a)(i)", "ER26-1556");
    assertThat(editor.service.meaningAt(editor.line, 25).orElseThrow().description())
        .contains("min(a, b)");
  }

  @Test
  void namesUnitsAndKeywordsAreCompleted() {
    assertThat(Editor.of("2028/2029", "area x = price_f^").completions())
        .containsExactly("price_floor");
    assertThat(Editor.of("2016/2017", "area x = price_f^").completions()).isEmpty();
    assertThat(Editor.of("2028/2029", "area x = 5 $/MW-day I^").completions())
        .containsExactly("$/MW-day ICAP");
    assertThat(Editor.of("2028/2029", "area x = curve capp^").completions()).contains("capped at");
    assertThat(Editor.of("2028/2029", "area x = perc^").completions()).contains("percentile");
    assertThat(Editor.of("2028/2029", "area x = 1 # price_f^").completions()).isEmpty();
  }

  @Test
  void noPositionInAHalfWrittenFileFails() {
    String whole = Project.read(Project.ruleFile(Project.RULES, "ER26-1556"));
    for (int end = 0; end < whole.length(); end += 13) {
      String text = whole.substring(0, end);
      LanguageService service =
          new LanguageService(Project.RULES, Map.of(DRAFT, text.getBytes(UTF_8)), DRAFT);
      int line = Math.max(1, (int) text.lines().count());
      int column = end - text.lastIndexOf('\n');

      assertThat(service.complete(line, column))
          .allMatch(each -> each.column() >= 1 && each.column() <= column);
      assertThat(service.meaningAt(line, column).stream())
          .allMatch(each -> text.contains(each.name()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pending | effective 2031-02-03",
        "effective 2030-01-01~pending | effective 2031-02-03",
        "pending effective 2030-01-01 | effective 2031-02-03",
        "corrects ER1-1~pending | corrects ER1-1~accepted 2031-02-03"
      })
  void aPendingFilingIsPutInForce(String before, String after) {
    String file = "filing ER99-1 \"A pending title\"~%s~for 2031/2032~";

    assertThat(
            FilingStatus.putInForce(
                new SourceText("a.tariff", file.formatted(before).replace('~', '\n')),
                LocalDate.of(2031, 2, 3)))
        .isEqualTo(file.formatted(after).replace('~', '\n'));
    assertThatThrownBy(
            () ->
                FilingStatus.putInForce(
                    new SourceText("a.tariff", file.formatted(after).replace('~', '\n')),
                    LocalDate.of(2031, 2, 3)))
        .hasMessageContaining("not pending");
  }
}
