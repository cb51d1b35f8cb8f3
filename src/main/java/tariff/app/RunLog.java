package tariff.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import tariff.auction.Auction;
import tariff.diagnostic.SourceText;
import tariff.io.file.UserFile;
import tariff.model.DeliveryYear;
import tariff.report.document.RowsRead;
import tariff.rules.ast.Provision;
import tariff.rules.evaluation.Lineage;
import tariff.util.ProgressListener;
import tariff.util.Texts;

/** What a run has recorded so far. Every {@link RunContext} of the run shares it. */
record RunLog(
    Set<String> warnings,
    Map<String, UserFile> files,
    List<Lineage> lineages,
    List<Auction> auctions,
    Set<Provision> knownProvisions,
    Set<DeliveryYear> years,
    Map<String, RowsRead> rowsRead,
    ProgressListener progress) {

  /** Starts an empty log. */
  RunLog(ProgressListener progress) {
    this(
        new LinkedHashSet<>(),
        new LinkedHashMap<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashSet<>(),
        ConcurrentHashMap.newKeySet(),
        new TreeMap<>(),
        progress);
  }

  /** Adds a warning behind a prefix, unless the run has already given it without one. */
  void warn(String prefix, String warning) {
    String printable = Texts.printable(warning);
    if (!warnings.contains(printable)) {
      warnings.add(prefix + printable);
    }
  }

  /**
   * Records a file under its name without folders, which is the same on every machine, unless
   * another file has that name.
   */
  void recordFile(UserFile file) {
    String name = SourceText.fileName(file.name());
    files.put(files.getOrDefault(name, file).name().equals(file.name()) ? name : file.name(), file);
  }

  /** Adds another run's lineages and files. All but rule files are named within the folder. */
  void merge(RunLog other, String folder) {
    other.files.forEach(
        (name, file) ->
            files.putIfAbsent(name.endsWith(".tariff") ? name : folder + "/" + name, file));
    lineages.addAll(other.lineages);
  }

  /** Returns the SHA-256 digest of each file that was read, by its name. */
  Map<String, String> digests() {
    Map<String, String> digests = new LinkedHashMap<>();
    files.forEach((name, file) -> digests.put(name, file.sha256()));
    return digests;
  }
}
