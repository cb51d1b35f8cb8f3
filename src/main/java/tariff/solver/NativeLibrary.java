package tariff.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import tariff.diagnostic.InternalEngineException;

/** OR-Tools' native code, loaded once and only when a command solves something. */
public final class NativeLibrary {
  private static boolean loaded;

  private NativeLibrary() {}

  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      if (!loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      // The loader swallows link errors; a first call brings them out.
      MPSolver.infinity();
    } catch (LinkageError | RuntimeException e) {
      throw new InternalEngineException("OR-Tools cannot be loaded on this machine.", e);
    }
    loaded = true;
  }

  /** OR-Tools' own loader unpacks its libraries anew on every start, which takes a second. */
  private static boolean loadFromCache() {
    String cache = System.getProperty("tariff.cache", "");
    String system = System.getProperty("os.name", "").startsWith("Mac") ? "darwin" : "linux";
    String processor = System.getProperty("os.arch", "").equals("aarch64") ? "aarch64" : "x86-64";
    URL library =
        cache.isEmpty()
            ? null
            : Loader.class.getResource(
                "/ortools-%s-%s/%s"
                    .formatted(system, processor, System.mapLibraryName("jniortools")));
    try {
      if (library == null || !(library.openConnection() instanceof JarURLConnection packed)) {
        return false;
      }
      System.load(
          NativeLibraryCache.unpack(packed.getJarFile(), packed.getEntryName(), Path.of(cache))
              .toString());
      return true;
    } catch (IOException | UnsatisfiedLinkError e) {
      return false;
    }
  }
}
