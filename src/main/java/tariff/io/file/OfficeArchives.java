package tariff.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.util.Texts;

/**
 * Opens the zip archives that .xlsx and .docx files are stored as, and guards against a small
 * archive that unpacks to more than memory holds (a zip bomb).
 */
public final class OfficeArchives {
  /** The limit on the worksheets together. It is high because they are streamed. */
  private static final int MAX_SHEET_MEGABYTES = 400;

  /** The limit on the shared strings and the embedded media together. */
  private static final int MAX_STRINGS_MEGABYTES = 60;

  /** The limit on all other parts together, which are loaded whole as XML trees. */
  private static final int MAX_OTHER_MEGABYTES = 15;

  private OfficeArchives() {}

  public static ZipFile open(byte[] bytes) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  /** Returns whether an Office file is in the Strict Open XML format, which POI does not read. */
  public static boolean isStrictOpenXml(UserFile file) {
    try (ZipFile zip = open(file.bytes())) {
      ZipArchiveEntry relations = zip.getEntry("_rels/.rels");
      return relations != null
          && new String(zip.getInputStream(relations).readAllBytes(), StandardCharsets.UTF_8)
              .contains("purl.oclc.org/ooxml");
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Checks the archive's unpacked size. It unpacks every entry and counts the bytes, because the
   * sizes that an archive declares can be false.
   *
   * @return the total unpacked size in bytes
   * @throws InvalidInputException if a limit is exceeded, or the archive is damaged
   */
  public static long requireWithinLimits(UserFile file) {
    Location at = Location.of(file.name());
    Map<Integer, Long> bytesByLimit = new HashMap<>();
    try (ZipFile zip = open(file.bytes())) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        int limit = megabyteLimitFor(entry.getName());
        try (InputStream part = zip.getInputStream(entry)) {
          byte[] buffer = new byte[1 << 16];
          for (int count = part.read(buffer); count > 0; count = part.read(buffer)) {
            if (bytesByLimit.merge(limit, (long) count, Long::sum) > limit * UserFile.MEGABYTE) {
              throw new InvalidInputException(
                  at,
                  "%s unpacks to over the limit of %s MB. Delete what is not needed, or save it as text."
                      .formatted(Texts.quote(entry.getName()), limit));
            }
          }
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          at, "The file is damaged or cut short. Save or download it again.");
    }
    return bytesByLimit.values().stream().mapToLong(Long::longValue).sum();
  }

  private static int megabyteLimitFor(String part) {
    if (part.matches("xl/worksheets/[^/]*|xl/calcChain.xml")) {
      return MAX_SHEET_MEGABYTES;
    }
    return part.equals("xl/sharedStrings.xml") || part.contains("/media/")
        ? MAX_STRINGS_MEGABYTES
        : MAX_OTHER_MEGABYTES;
  }
}
