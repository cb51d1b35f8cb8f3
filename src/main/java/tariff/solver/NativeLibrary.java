package tariff.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import tariff.diagnostic.InternalEngineException;

/** Loads the native code of OR-Tools, once per process and only when it is needed. */
public final class NativeLibrary {
  private static boolean loaded;

  private NativeLibrary() {}

  /**
   * Loads the native code, unless it is already loaded.
   *
   * @throws InternalEngineException if it cannot be loaded on this platform
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      if (!loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      // OR-Tools' loader hides link errors, so make one native call to expose them.
      MPSolver.infinity();
    } catch (LinkageError | RuntimeException e) {
      throw new InternalEngineException("OR-Tools cannot be loaded on this machine.", e);
    }
    loaded = true;
  }

  /**
   * Loads the libraries from the folder that the {@code tariff.cache} property names, and returns
   * whether that worked. This saves about a second, because OR-Tools' own loader unpacks them again
   * on every start.
   */
  private static boolean loadFromCache() {
    String cache = System.getProperty("tariff.cache", "");
    String name = System.getProperty("os.name", "");
    String os = name.startsWith("Mac") ? "darwin" : name.startsWith("Windows") ? "win32" : "linux";
    String architecture =
        System.getProperty("os.arch", "").equals("aarch64") ? "aarch64" : "x86-64";
    URL library =
        cache.isEmpty()
            ? null
            : Loader.class.getResource(
                "/ortools-%s-%s/%s"
                    .formatted(os, architecture, System.mapLibraryName("jniortools")));
    try {
      if (library == null
          || !(library.openConnection() instanceof JarURLConnection jarConnection)) {
        return false;
      }
      System.load(
          NativeLibraryCache.unpack(
                  jarConnection.getJarFile(), jarConnection.getEntryName(), Path.of(cache))
              .toString());
      return true;
    } catch (IOException | UnsatisfiedLinkError e) {
      return false;
    }
  }
}
