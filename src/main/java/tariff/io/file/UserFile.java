package tariff.io.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.InternalEngineException;
import tariff.diagnostic.InvalidInputException;
import tariff.diagnostic.Location;
import tariff.diagnostic.SourceText;

/**
 * An input file that the user supplied, with methods that detect its format and its encoding.
 *
 * <p>The content can be read more than once. A small file or a pipe is held in memory, and a large
 * file is read from the disk each time.
 */
public final class UserFile {
  public static final int MAX_TABLE_MEGABYTES = 200;
  public static final long MEGABYTE = 1 << 20;
  private static final long MAX_IN_MEMORY_BYTES = 16 * MEGABYTE;
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 2_000;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final byte[] head;
  private final @Nullable Path path;

  /**
   * Creates a file whose content is in memory or on the disk.
   *
   * @param head the whole content if {@code path} is null, and otherwise its first bytes
   */
  private UserFile(String name, byte[] head, @Nullable Path path) {
    this.name = name;
    this.head = head;
    this.path = path;
  }

  /**
   * Opens a file or a pipe.
   *
   * @throws InvalidInputException if it is larger than {@code maxMegabytes}, or cannot be read
   */
  public static UserFile read(Path path, int maxMegabytes) {
    Location at = Location.of(path.toString());
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(at, "This is a folder. Name a file.");
    }
    try (InputStream in =
        Files.isRegularFile(path) || !Files.exists(path)
            ? Files.newInputStream(path)
            : new FileInputStream(path.toFile())) {
      long size = Files.isRegularFile(path) ? Files.size(path) : 0;
      if (size > maxMegabytes * MEGABYTE) {
        throw tooLarge(at, maxMegabytes);
      }
      int inMemoryLimit = Math.min(maxMegabytes, MAX_TABLE_MEGABYTES);
      return size > MAX_IN_MEMORY_BYTES
          ? new UserFile(path.toString(), in.readNBytes(SAMPLE_BYTES), path)
          : of(
              path.toString(),
              new BufferedInputStream(in, BUFFER_BYTES)
                  .readNBytes((int) (inMemoryLimit * MEGABYTE) + 1),
              inMemoryLimit);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(at, "There is no such file. Check the name and the folder.");
    } catch (IOException e) {
      throw unreadable(at);
    }
  }

  /**
   * Wraps content that is already in memory.
   *
   * @throws InvalidInputException if it is larger than {@code maxMegabytes}
   */
  public static UserFile of(String name, byte[] bytes, int maxMegabytes) {
    if (bytes.length > maxMegabytes * MEGABYTE) {
      throw tooLarge(Location.of(name), maxMegabytes);
    }
    return new UserFile(name, bytes, null);
  }

  private static InvalidInputException tooLarge(Location at, int maxMegabytes) {
    return new InvalidInputException(
        at,
        "The file is over the limit of " + maxMegabytes + " MB. Check that it is the right one.");
  }

  private static InvalidInputException unreadable(Location at) {
    return new InvalidInputException(at, "The file cannot be read. Check its permissions.");
  }

  public String name() {
    return name;
  }

  public InputStream stream() throws IOException {
    return path == null ? new ByteArrayInputStream(head) : Files.newInputStream(path);
  }

  /** Returns the whole content. */
  public byte[] bytes() {
    try {
      return path == null ? head : Files.readAllBytes(path);
    } catch (IOException e) {
      throw unreadable(Location.of(name));
    }
  }

  /** Passes the content to the consumer in chunks, each as a buffer and a count of bytes. */
  private void forEachChunk(ObjIntConsumer<byte[]> consumer) {
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = stream()) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        consumer.accept(buffer, count);
      }
    } catch (IOException e) {
      throw unreadable(Location.of(name));
    }
  }

  /** Returns whether this is a zip archive, as .xlsx and .docx files are. */
  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /**
   * Returns whether this is an OLE2 compound file, the format of Office files that are from before
   * 2007 or have a password.
   */
  private boolean isCompoundFile() {
    return startsWith(0xD0, 0xCF, 0x11, 0xE0);
  }

  /** Returns whether this could be an .xlsx or .xls workbook. */
  public boolean isWorkbook() {
    return isZip() || isCompoundFile();
  }

  public boolean isPdf() {
    return startsWith('%', 'P', 'D', 'F');
  }

  public String sha256() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      forEachChunk((bytes, count) -> digest.update(bytes, 0, count));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new InternalEngineException("This Java runtime has no SHA-256.", e);
    }
  }

  /**
   * Returns the whole text, without a byte-order mark and with every line ending as a line feed.
   */
  public SourceText text() {
    return text(charset());
  }

  public SourceText text(Charset charset) {
    String text = new String(bytes(), charset).replace("\r\n", "\n").replace('\r', '\n');
    return new SourceText(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /**
   * Detects the encoding from the byte-order mark, or else from the bytes. Single-byte text that is
   * not valid UTF-8 is taken to be Windows-1252.
   *
   * @throws InvalidInputException if the file is not text
   */
  public Charset charset() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (isCompoundFile()) {
      throw new InvalidInputException(
          Location.of(name),
          "This is an old or a locked Office file. Save it as .xlsx or .docx, with no password.");
    }
    int[] zeros = new int[2];
    int sample = Math.min(head.length, SAMPLE_BYTES);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0 && !isZip() && !isPdf()) {
      return isUtf8() ? StandardCharsets.UTF_8 : WINDOWS_1252;
    }
    if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) <= sample / 50) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    throw new InvalidInputException(
        Location.of(name), "This is not a text file. Save it as UTF-8 text.");
  }

  /**
   * Returns whether the file is read as Windows-1252 but is probably in another encoding. The sign
   * is two non-ASCII bytes in a row, which are rare in Windows-1252 and usual in other encodings.
   */
  public boolean mayBeGarbled() {
    for (int i = 1; i < head.length; i++) {
      if (head[i] < 0 && head[i - 1] < 0) {
        return !isWorkbook() && charset().equals(WINDOWS_1252);
      }
    }
    return false;
  }

  private boolean isUtf8() {
    try (Reader text = new InputStreamReader(stream(), StandardCharsets.UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Counts the line endings without parsing, so that an oversized table can be rejected quickly.
   */
  public long lineCount() {
    return Math.max(count('\n'), count('\r'));
  }

  /**
   * Counts the bytes that equal an ASCII character. In any supported encoding, this is an upper
   * bound on how often the character occurs in the text.
   */
  public long count(char wanted) {
    long[] total = new long[1];
    forEachChunk(
        (bytes, size) -> {
          int found = 0;
          for (int i = 0; i < size; i++) {
            found += bytes[i] == wanted ? 1 : 0;
          }
          total[0] += found;
        });
    return total[0];
  }

  private boolean startsWith(int... signature) {
    return head.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(i -> (head[i] & 0xFF) == signature[i]);
  }
}
