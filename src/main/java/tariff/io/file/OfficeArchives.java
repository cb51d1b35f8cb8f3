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

/** Guards against a small workbook or Word file that unpacks to more than memory holds. */
public final class OfficeArchives {
  /** For the parts that are read a row at a time. */
  private static final int MAX_SHEET_MEGABYTES = 400;

  private static final int MAX_STRINGS_MEGABYTES = 60;

  /** For the parts that are held whole, as trees. */
  private static final int MAX_OTHER_MEGABYTES = 15;

  private OfficeArchives() {}

  public static ZipFile open(byte[] bytes) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  /** Whether an Office file is in the Strict Open XML format, which POI does not read. */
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
   * Counts the bytes that really unpack, as the sizes that an archive states can be false.
   *
   * @throws InvalidInputException if they are over a limit
   */
  public static long requireWithinLimits(UserFile file) {
    Location at = Location.of(file.name());
    Map<Integer, Long> unpacked = new HashMap<>();
    try (ZipFile zip = open(file.bytes())) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        int limit = limitOf(entry.getName());
        try (InputStream part = zip.getInputStream(entry)) {
          byte[] buffer = new byte[1 << 16];
          for (int count = part.read(buffer); count > 0; count = part.read(buffer)) {
            if (unpacked.merge(limit, (long) count, Long::sum) > limit * UserFile.MEGABYTE) {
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
    return unpacked.values().stream().mapToLong(Long::longValue).sum();
  }

  private static int limitOf(String part) {
    if (part.matches("xl/worksheets/[^/]*|xl/calcChain.xml")) {
      return MAX_SHEET_MEGABYTES;
    }
    return part.equals("xl/sharedStrings.xml") || part.contains("/media/")
        ? MAX_STRINGS_MEGABYTES
        : MAX_OTHER_MEGABYTES;
  }
}
