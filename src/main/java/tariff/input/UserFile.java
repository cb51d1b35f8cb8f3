package tariff.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import tariff.model.BadInput;
import tariff.model.EngineFault;
import tariff.model.Location;
import tariff.model.Source;

/** A user's file, read once as bytes so that a pipe serves as well as a file. */
public final class UserFile {
  public static final int MOST_TABLE_MEGABYTES = 200;
  static final int MEGABYTE = 1 << 20;

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String name;
  private final byte[] bytes;

  private UserFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /**
   * Reads a file of at most this many megabytes.
   *
   * @throws BadInput if it is larger, or cannot be read
   */
  public static UserFile read(Path path, int megabytes) {
    Location at = Location.of(path.toString());
    if (Files.isDirectory(path)) {
      throw new BadInput(at, "This is a folder. Name a file.");
    }
    int limit = megabytes * MEGABYTE;
    try (InputStream in = Files.newInputStream(path)) {
      boolean regular = Files.isRegularFile(path);
      if (regular && Files.size(path) > limit) {
        throw tooLarge(at, megabytes);
      }
      return of(
          path.toString(),
          regular ? Files.readAllBytes(path) : in.readNBytes(limit + 1),
          megabytes);
    } catch (NoSuchFileException e) {
      throw new BadInput(at, "There is no such file. Check the name and the folder.");
    } catch (IOException e) {
      throw new BadInput(at, "The file cannot be read. Check its permissions.");
    }
  }

  /** A file that is not on the disk. */
  public static UserFile of(String name, byte[] bytes, int megabytes) {
    if (bytes.length > megabytes * MEGABYTE) {
      throw tooLarge(Location.of(name), megabytes);
    }
    return new UserFile(name, bytes);
  }

  private static BadInput tooLarge(Location at, int megabytes) {
    return new BadInput(
        at, "The file is over the limit of " + megabytes + " MB. Check that it is the right one.");
  }

  public String name() {
    return name;
  }

  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  public int size() {
    return bytes.length;
  }

  /** Workbooks and Word files are zip archives. */
  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  public boolean isPdf() {
    return startsWith('%', 'P', 'D', 'F');
  }

  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new EngineFault("This Java runtime has no SHA-256.", e);
    }
  }

  /** The whole text, with line feeds for line ends. */
  public Source source() {
    String text = new String(bytes, charset()).replace("\r\n", "\n").replace('\r', '\n');
    return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text, sha256());
  }

  /**
   * The encoding that the file marks or shows; Windows-1252 for what is not UTF-8.
   *
   * @throws BadInput if it is not text
   */
  Charset charset() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 2_000);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0 && !isZip() && !isPdf()) {
      return isUtf8() ? StandardCharsets.UTF_8 : WINDOWS;
    }
    if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) <= sample / 50) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    throw new BadInput(Location.of(name), "This is not a text file. Save it as UTF-8 text.");
  }

  private boolean isUtf8() {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8_192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Counted without parsing, so that an oversized table is refused at once. */
  int lineCount() {
    int feeds = 0;
    int returns = 0;
    for (byte each : bytes) {
      feeds += each == '\n' ? 1 : 0;
      returns += each == '\r' ? 1 : 0;
    }
    return Math.max(feeds, returns);
  }

  private boolean startsWith(int... marks) {
    return bytes.length >= marks.length
        && IntStream.range(0, marks.length).allMatch(i -> (bytes[i] & 0xFF) == marks[i]);
  }
}
