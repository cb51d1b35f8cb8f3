package tariff.app;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import tariff.diagnostic.InternalEngineException;

/** Finds the rule files and golden cases that came with the program. */
public final class InstallLayout {
  private static final String RULES = "tariff-rules";

  private InstallLayout() {}

  /**
   * Returns the nearest folder above the jar that has rule files. Failing that, it returns the
   * working folder if that has them, and otherwise a copy of those in the jar.
   */
  public static Path root() {
    try {
      Path code =
          Path.of(InstallLayout.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (Path folder = code; folder != null; folder = folder.getParent()) {
        if (Files.isDirectory(folder.resolve(RULES))) {
          return shortest(folder);
        }
      }
      return Files.isDirectory(Path.of(RULES)) || !Files.isRegularFile(code)
          ? Path.of("")
          : BundledRules.unpack(code, RULES);
    } catch (URISyntaxException e) {
      throw new InternalEngineException("The program's own folder cannot be found.", e);
    }
  }

  /** Makes a folder under the working folder relative, which keeps messages short. */
  private static Path shortest(Path folder) {
    Path here = Path.of("").toAbsolutePath();
    return folder.startsWith(here) ? here.relativize(folder) : folder;
  }

  public static Path standardRules() {
    return rulesBelow(root());
  }

  /** Returns where an install, or a copy of its rules and golden cases, keeps PJM's rules. */
  public static Path rulesBelow(Path folder) {
    return folder.resolve(RULES).resolve("pjm");
  }

  /** Whether the working folder has other rules, which a user may think are the ones in use. */
  public static boolean workingFolderHasOtherRules() {
    Path here = rulesBelow(Path.of(""));
    try {
      return Files.isDirectory(here) && !Files.isSameFile(here, standardRules());
    } catch (IOException e) {
      return true;
    }
  }

  public static Path standardGoldenCases() {
    return root().resolve("golden");
  }

  public static String version() {
    return Objects.requireNonNullElse(
        InstallLayout.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
