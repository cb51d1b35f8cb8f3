package tariff.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import tariff.model.EngineFault;

/** OR-Tools' native code, loaded once and only when a command solves something. */
public final class NativeLibrary {
  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
      // The loader swallows link errors; a first call brings them out.
      MPSolver.infinity();
    } catch (LinkageError | RuntimeException e) {
      throw new EngineFault("OR-Tools cannot be loaded on this machine.", e);
    }
    loaded = true;
  }
}
