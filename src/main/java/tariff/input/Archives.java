package tariff.input;

import java.io.IOException;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import tariff.model.BadInput;
import tariff.model.Location;

/** Guards against a small workbook or Word file that unpacks to more than memory holds. */
final class Archives {
  /** For files that are held whole in memory. */
  private static final int MOST_MEGABYTES_WHOLE = 20;

  private Archives() {}

  static void requireModest(UserFile file) {
    requireAtMost(file, MOST_MEGABYTES_WHOLE);
  }

  /** Counts what really unpacks, as the sizes that an archive states can be false. */
  static void requireAtMost(UserFile file, int megabytes) {
    Location at = Location.of(file.name());
    long left = (long) megabytes * UserFile.MEGABYTE;
    try (ZipArchiveInputStream zip =
        new ZipArchiveInputStream(file.stream(), "UTF-8", true, true)) {
      while (zip.getNextEntry() != null) {
        left -= zip.skip(left + 1);
        if (left < 0) {
          throw new BadInput(
              at,
              "The file unpacks to over the limit of "
                  + megabytes
                  + " MB. Delete what is not needed, or save it as text.");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInput(at, "The file is damaged or cut short. Save or download it again.");
    }
  }
}
