package tariff.rules.syntax;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import tariff.diagnostic.Diagnostics;
import tariff.diagnostic.SourceText;
import tariff.rules.ast.RuleFile;

/**
 * Keeps parsed rule files on the disk between runs, since parsing is a quarter of a short command.
 *
 * <p>An entry holds the file's whole text, and is used only if that is the text that is asked for.
 * It also has a checksum that covers the build that wrote it. One that fails either test is written
 * again, and a folder that cannot be used is done without. A file that has an error is never kept.
 */
public final class ParsedFileCache {
  /**
   * The cache of this build, in the folder that the property {@code tariff.cache} names, if any.
   */
  public static final ParsedFileCache OF_THIS_BUILD = ofThisBuild();

  private final @Nullable Path folder;
  private final String build;

  ParsedFileCache(@Nullable Path folder, String build) {
    this.folder = folder;
    this.build = build;
  }

  private static ParsedFileCache ofThisBuild() {
    String cache = System.getProperty("tariff.cache", "");
    try {
      File jar =
          cache.isEmpty()
              ? null
              : new File(
                  ParsedFileCache.class
                      .getProtectionDomain()
                      .getCodeSource()
                      .getLocation()
                      .toURI());
      if (jar != null && jar.isFile()) {
        return new ParsedFileCache(
            Path.of(cache, "rules-" + Integer.toHexString(jar.getPath().hashCode())),
            jar.length() + " " + jar.lastModified());
      }
    } catch (URISyntaxException | IllegalArgumentException e) {
      // The program was not loaded from a file, so its build cannot be told from another.
    }
    return new ParsedFileCache(null, "");
  }

  /** Does what {@link RuleFileReader#read} does. */
  public Optional<RuleFile> read(SourceText source, Diagnostics diagnostics) {
    if (folder == null) {
      return RuleFileReader.read(source, diagnostics);
    }
    Path entry = folder.resolve(Integer.toHexString(source.name().hashCode()));
    Optional<RuleFile> file =
        load(entry)
            .filter(
                kept ->
                    kept.source().name().equals(source.name())
                        && kept.source().text().equals(source.text()));
    if (file.isEmpty()) {
      Diagnostics errors = new Diagnostics();
      file = RuleFileReader.read(source, errors);
      errors.toList().forEach(diagnostics::add);
      if (errors.isEmpty() && file.isPresent()) {
        store(file.get(), folder, entry);
      }
    }
    return file;
  }

  private Optional<RuleFile> load(Path entry) {
    try (InputStream in = new FileInputStream(entry.toFile())) {
      ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
      return bytes.getLong() == checksum(bytes.slice())
          ? Optional.ofNullable((RuleFile) TreeReader.read(bytes))
          : Optional.empty();
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** Writes under another name and then renames, so that no process reads half an entry. */
  private void store(RuleFile file, Path into, Path entry) {
    try {
      byte[] tree = TreeWriter.write(file);
      Path temporary = Files.createTempFile(Files.createDirectories(into), ".", ".tmp");
      try {
        Files.write(
            temporary,
            ByteBuffer.allocate(Long.BYTES + tree.length)
                .putLong(checksum(ByteBuffer.wrap(tree)))
                .put(tree)
                .array());
        Files.move(temporary, entry, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException | ReflectiveOperationException e) {
      // The file will be parsed again the next time.
    }
  }

  private long checksum(ByteBuffer tree) {
    CRC32 checksum = new CRC32();
    checksum.update(build.getBytes(StandardCharsets.UTF_8));
    checksum.update(tree);
    return checksum.getValue();
  }
}
