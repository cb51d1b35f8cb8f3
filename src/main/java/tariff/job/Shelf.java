package tariff.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tariff.input.RuleFolder;
import tariff.language.RuleFile;
import tariff.language.RuleSet;
import tariff.model.BadInput;
import tariff.model.Problem;
import tariff.model.Problems;
import tariff.model.Source;
import tariff.selection.Query;
import tariff.selection.Selector;

/** Reads rule files, each once, however many runs of one command use it. */
public final class Shelf {
  private final Function<Path, Source> reader;
  private final Map<Path, Read> read = new HashMap<>();
  private final Map<List<Object>, Selector> selectors = new HashMap<>();

  private record Read(Optional<RuleFile> file, List<Problem> problems) {}

  public Shelf() {
    this(RuleFolder::read);
  }

  /** A shelf that gets its texts from elsewhere than the disk, such as an editor. */
  public Shelf(Function<Path, Source> reader) {
    this.reader = reader;
  }

  /** The file as far as it can be read; its faults go to the problems. */
  Optional<RuleFile> file(Path path, Problems problems) {
    Read result = read.computeIfAbsent(path, this::read);
    result.problems.forEach(problems::add);
    return result.file;
  }

  private Read read(Path path) {
    Problems problems = new Problems();
    try {
      Optional<RuleFile> file = RuleFile.read(reader.apply(path), problems);
      return new Read(file, problems.list());
    } catch (BadInput e) {
      return new Read(Optional.empty(), e.problems());
    }
  }

  Selector selector(RuleSet rules, Query query) {
    List<Object> key = new ArrayList<>(List.of(query));
    rules.files().forEach(file -> key.add(file.source().name()));
    return selectors.computeIfAbsent(key, unused -> new Selector(rules, query));
  }
}
