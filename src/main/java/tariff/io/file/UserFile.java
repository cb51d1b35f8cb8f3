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

/** A user's file. A large one is read from the disk as it is needed; a pipe serves as well. */
public final class UserFile {
  public static final int MAX_TABLE_MEGABYTES = 200;
  public static final long MEGABYTE = 1 << 20;
  private static final long MAX_HELD = 16 * MEGABYTE;
  public static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE = 2_000;
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final byte[] start;
  private final @Nullable Path path;

  /** Holds the whole content, or with a path only its start. */
  private UserFile(String name, byte[] start, @Nullable Path path) {
    this.name = name;
    this.start = start;
    this.path = path;
  }

  /**
   * Opens a file of at most this many megabytes.
   *
   * @throws InvalidInputException if it is larger, or cannot be read
   */
  public static UserFile read(Path path, int megabytes) {
    Location at = Location.of(path.toString());
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(at, "This is a folder. Name a file.");
    }
    try (InputStream in =
        Files.isRegularFile(path) || !Files.exists(path)
            ? Files.newInputStream(path)
            : new FileInputStream(path.toFile())) {
      long size = Files.isRegularFile(path) ? Files.size(path) : 0;
      if (size > megabytes * MEGABYTE) {
        throw tooLarge(at, megabytes);
      }
      int most = Math.min(megabytes, MAX_TABLE_MEGABYTES);
      return size > MAX_HELD
          ? new UserFile(path.toString(), in.readNBytes(SAMPLE), path)
          : of(
              path.toString(),
              new BufferedInputStream(in, BUFFER).readNBytes((int) (most * MEGABYTE) + 1),
              most);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(at, "There is no such file. Check the name and the folder.");
    } catch (IOException e) {
      throw unreadable(at);
    }
  }

  /** A file that is not on the disk. */
  public static UserFile of(String name, byte[] bytes, int megabytes) {
    if (bytes.length > megabytes * MEGABYTE) {
      throw tooLarge(Location.of(name), megabytes);
    }
    return new UserFile(name, bytes, null);
  }

  private static InvalidInputException tooLarge(Location at, int megabytes) {
    return new InvalidInputException(
        at, "The file is over the limit of " + megabytes + " MB. Check that it is the right one.");
  }

  private static InvalidInputException unreadable(Location at) {
    return new InvalidInputException(at, "The file cannot be read. Check its permissions.");
  }

  public String name() {
    return name;
  }

  public InputStream stream() throws IOException {
    return path == null ? new ByteArrayInputStream(start) : Files.newInputStream(path);
  }

  /** The whole content. */
  public byte[] bytes() {
    try {
      return path == null ? start : Files.readAllBytes(path);
    } catch (IOException e) {
      throw unreadable(Location.of(name));
    }
  }

  /** Hands over the content a piece at a time. */
  private void scan(ObjIntConsumer<byte[]> piece) {
    byte[] buffer = new byte[BUFFER];
    try (InputStream in = stream()) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        piece.accept(buffer, count);
      }
    } catch (IOException e) {
      throw unreadable(Location.of(name));
    }
  }

  /** Workbooks and Word files are zip archives. */
  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /** Office files from before 2007 are compound files, and so are all that have a password. */
  private boolean isCompoundFile() {
    return startsWith(0xD0, 0xCF, 0x11, 0xE0);
  }

  /** Whether this could be an .xlsx or .xls workbook. */
  public boolean isWorkbook() {
    return isZip() || isCompoundFile();
  }

  public boolean isPdf() {
    return startsWith('%', 'P', 'D', 'F');
  }

  public String sha256() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      scan((bytes, count) -> digest.update(bytes, 0, count));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new InternalEngineException("This Java runtime has no SHA-256.", e);
    }
  }

  /** The whole text, with line feeds for line ends. */
  public SourceText text() {
    return text(charset());
  }

  public SourceText text(Charset charset) {
    String text = new String(bytes(), charset).replace("\r\n", "\n").replace('\r', '\n');
    return new SourceText(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /**
   * The encoding that the file marks or shows; Windows-1252 for what is not UTF-8.
   *
   * @throws InvalidInputException if it is not text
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
    int sample = Math.min(start.length, SAMPLE);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0 && !isZip() && !isPdf()) {
      return isUtf8() ? StandardCharsets.UTF_8 : WESTERN;
    }
    if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) <= sample / 50) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    throw new InvalidInputException(
        Location.of(name), "This is not a text file. Save it as UTF-8 text.");
  }

  /** Windows-1252 seldom has two special characters in a row, and other encodings nearly always. */
  public boolean mayBeGarbled() {
    for (int i = 1; i < start.length; i++) {
      if (start[i] < 0 && start[i - 1] < 0) {
        return !isWorkbook() && charset().equals(WESTERN);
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

  /** Counted without parsing, so that an oversized table is refused at once. */
  public long lineCount() {
    return Math.max(count('\n'), count('\r'));
  }

  /** At least as many as the text has of this ASCII character, in any encoding. */
  public long count(char wanted) {
    long[] total = new long[1];
    scan(
        (bytes, size) -> {
          int found = 0;
          for (int i = 0; i < size; i++) {
            found += bytes[i] == wanted ? 1 : 0;
          }
          total[0] += found;
        });
    return total[0];
  }

  private boolean startsWith(int... marks) {
    return start.length >= marks.length
        && IntStream.range(0, marks.length).allMatch(i -> (start[i] & 0xFF) == marks[i]);
  }
}
