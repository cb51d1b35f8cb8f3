package tariff.app;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import tariff.diagnostic.InternalEngineException;

/** The folder that the program was checked out or unpacked in. */
public final class InstallLayout {
  private static final String RULES = "tariff-rules";

  private InstallLayout() {}

  public static Path root() {
    try {
      Path code =
          Path.of(InstallLayout.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (Path folder = code; folder != null; folder = folder.getParent()) {
        if (Files.isDirectory(folder.resolve(RULES))) {
          return shortest(folder);
        }
      }
      return Path.of("");
    } catch (URISyntaxException e) {
      throw new InternalEngineException("The program's own folder cannot be found.", e);
    }
  }

  /** Messages read better with a relative path, where there is a plain one. */
  private static Path shortest(Path folder) {
    Path here = Path.of("").toAbsolutePath();
    return folder.startsWith(here) ? here.relativize(folder) : folder;
  }

  public static Path standardRules() {
    return root().resolve(RULES).resolve("pjm");
  }

  /** Whether the working folder has other rules, which a user may think are the ones in use. */
  public static boolean workingFolderHasOtherRules() {
    Path here = Path.of(RULES, "pjm");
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
