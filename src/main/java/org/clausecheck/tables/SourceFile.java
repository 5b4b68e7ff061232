package org.clausecheck.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;

/**
 * A rule or table file.
 *
 * @param path how errors name it
 * @param name its path below the folder of rules or tables
 */
public record SourceFile(String path, String name, String text) {

  /** The name without its extension, which pairs a rule file with its table. */
  public String stem() {
    return name.substring(0, name.lastIndexOf('.'));
  }

  /** Its text as YAML. */
  Node yaml() {
    return Shipped.tree(this).orElseGet(() -> Yaml.read(text, path));
  }

  /** Reads one file. */
  public static SourceFile read(Path file, String name) {
    Place place = Place.whole(file.toString());
    try {
      if (Files.size(file) > Limits.DOCUMENT_BYTES) {
        throw Limits.exceeded(place, Limits.DOCUMENT_BYTES, "bytes");
      }
      return new SourceFile(file.toString(), name, Encodings.decode(Files.readAllBytes(file)));
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(place, unreadable);
    }
  }

  /**
   * The files in and below a folder that have one of the extensions, in the order of their names.
   */
  public static List<SourceFile> below(Path folder, String... extensions) {
    if (!Files.isDirectory(folder)) {
      throw new BadDocument(Place.whole(folder.toString()), "there is no such folder");
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.startsWith(".") && !name.contains("/."))
          .filter(
              name -> Arrays.stream(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
          .sorted()
          .map(name -> read(folder.resolve(name), name))
          .toList();
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(Place.whole(folder.toString()), unreadable);
    } catch (UncheckedIOException unreadable) {
      throw BadDocument.unreadable(
          Place.whole(folder.toString()), requireNonNull(unreadable.getCause()));
    }
  }

  /**
   * A SHA-256 of the files' names and texts. Where they lie and how their lines end do not count.
   */
  public static String fingerprint(Stream<SourceFile> files) {
    MessageDigest digest = Fingerprints.start();
    files.forEach(
        file ->
            digest.update(
                (file.name + "\0" + file.text.replace("\r\n", "\n") + "\0").getBytes(UTF_8)));
    return Fingerprints.finish(digest);
  }
}
