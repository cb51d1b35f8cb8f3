package tariff.rules.syntax;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.rules.ast.Body;
import tariff.rules.ast.Filing;
import tariff.rules.syntax.generated.TariffParser.DatedContext;
import tariff.rules.syntax.generated.TariffParser.FieldContext;
import tariff.rules.syntax.generated.TariffParser.HeaderContext;
import tariff.rules.syntax.generated.TariffParser.HeaderLineContext;
import tariff.rules.syntax.generated.TariffParser.NoteContext;
import tariff.util.NameMatcher;

/** Reads the header of one rule file into a {@link Filing}. */
final class HeaderReader {
  private static final List<String> FIELDS =
      List.of(
          "filed",
          "accepted",
          "effective",
          "rejected",
          "vacated",
          "corrects",
          "formerly",
          "text",
          "date",
          "note");

  private final SourceTokens tokens;
  private final FormulaReader formulas;
  private final Diagnostics diagnostics;
  private final Set<String> given = new HashSet<>();
  private final Map<String, LocalDate> dates = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private boolean pending;
  private Body.@Nullable NameReference corrects;
  private @Nullable String formerDocket;
  private Filing.@Nullable TextSource textSource;
  private Filing.@Nullable DateSource dateSource;

  HeaderReader(SourceTokens tokens, FormulaReader formulas, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.formulas = formulas;
    this.diagnostics = diagnostics;
  }

  Filing read(HeaderContext header) {
    header.headerLine().forEach(this::readLine);
    Location at = tokens.at(header.docket);
    boolean practice = header.kind.getText().equals("practice");
    (practice ? faultOfPractice() : faultOfFiling()).ifPresent(fault -> diagnostics.add(at, fault));
    Filing.Status decided =
        dates.containsKey("rejected") ? Filing.Status.REJECTED : Filing.Status.ACCEPTED;
    return new Filing(
        SourceTokens.unquoted(header.docket),
        formerDocket,
        SourceTokens.unquoted(header.title),
        practice,
        pending ? Filing.Status.PENDING : decided,
        dates.get("filed"),
        dates.get("accepted"),
        dates.get("effective"),
        dates.get("vacated"),
        corrects,
        textSource,
        dateSource,
        List.copyOf(notes),
        at);
  }

  private void readLine(HeaderLineContext line) {
    String field = line.getStart().getText();
    if (line instanceof NoteContext note) {
      notes.add(SourceTokens.unquoted(note.STRING().getSymbol()));
    } else if (field.equals("pending")) {
      pending = true;
    } else if (!given.add(field)) {
      throw new InvalidInputException(tokens.at(line), "'" + field + "' is given twice. Keep one.");
    } else if (line instanceof DatedContext dated) {
      dates.put(field, formulas.readDate(dated.DATE()));
    } else {
      readField(field, (FieldContext) line);
    }
  }

  private void readField(String field, FieldContext line) {
    switch (field) {
      case "vacated" -> {
        require(line.DATE() != null, line, "Give the day of the order, like: vacated 2031-01-01");
        dates.put(field, formulas.readDate(line.DATE()));
      }
      case "corrects" -> corrects = new Body.NameReference(docket(line), tokens.at(line.value));
      case "formerly" -> formerDocket = docket(line);
      case "text" -> textSource = choice(line, Filing.TextSource.values());
      case "date" -> dateSource = choice(line, Filing.DateSource.values());
      default ->
          throw new InvalidInputException(
              tokens.at(line.getStart()),
              "A header has no field '"
                  + field
                  + "'."
                  + NameMatcher.suggestionOrChoices(field, FIELDS));
    }
  }

  private String docket(FieldContext line) {
    require(
        line.LABEL() != null || line.STRING() != null, line, "Give a docket here, like ER99-1.");
    return SourceTokens.unquoted(line.value);
  }

  private <E extends Enum<E>> E choice(FieldContext line, E[] choices) {
    List<String> words =
        Stream.of(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(line.value.getText());
    require(index >= 0, line, "Write one of these here: " + String.join(", ", words) + ".");
    return choices[index];
  }

  private void require(boolean condition, FieldContext line, String message) {
    if (!condition) {
      throw new InvalidInputException(tokens.at(line.value), message);
    }
  }

  private Optional<String> faultOfPractice() {
    return pending || !dates.isEmpty() || corrects != null
        ? Optional.of("Practice has no dates or status. Delete them, or make this a filing.")
        : Optional.empty();
  }

  /** Returns an error message if the header's status and dates are inconsistent. */
  private Optional<String> faultOfFiling() {
    List<String> decisions = Stream.of("accepted", "rejected").filter(dates::containsKey).toList();
    boolean isAccepted = !pending && !dates.containsKey("rejected");
    if (decisions.size() + (pending ? 1 : 0) > 1) {
      return Optional.of("A filing is accepted, rejected or pending, and only one of these.");
    }
    if (isAccepted && corrects == null && !dates.containsKey("effective")) {
      return Optional.of("The filing has no effective date. Add one, or the word 'pending'.");
    }
    if (isAccepted && corrects != null && !dates.containsKey("accepted")) {
      return Optional.of(
          "A correction counts from the day it is accepted. Add that date, or the word 'pending'.");
    }
    LocalDate vacated = dates.get("vacated");
    if (vacated != null && !isAccepted) {
      return Optional.of("Only an accepted filing can be vacated. Delete one of the two lines.");
    }
    if (vacated != null
        && Stream.of("accepted", "effective")
            .anyMatch(event -> !dates.getOrDefault(event, LocalDate.MIN).isBefore(vacated))) {
      return Optional.of("The filing is vacated before it ever counts. Check its dates.");
    }
    LocalDate filed = dates.getOrDefault("filed", LocalDate.MIN);
    return decisions.stream()
        .filter(decision -> filed.isAfter(dates.getOrDefault(decision, filed)))
        .map(decision -> "The filing is " + decision + " before it is filed. Check both dates.")
        .findFirst();
  }
}
