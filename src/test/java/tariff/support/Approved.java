package tariff.support;

import java.io.File;
import java.nio.file.Path;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.approvaltests.reporters.QuietReporter;

/** ApprovalTests on files that lie beside their inputs. */
public final class Approved {
  private Approved() {}

  public static void verify(String text, Path folder, String name, String extension) {
    ApprovalNamer namer = new Beside(folder, name);
    Approvals.verify(
        text,
        new Options(new QuietReporter())
            .forFile()
            .withExtension(extension)
            .forFile()
            .withNamer(namer));
  }

  private record Beside(Path folder, String name) implements ApprovalNamer {

    @Override
    public File getApprovedFile(String extension) {
      return folder.resolve(name + ".approved" + extension).toFile();
    }

    @Override
    public File getReceivedFile(String extension) {
      return folder.resolve(name + ".received" + extension).toFile();
    }
  }
}
