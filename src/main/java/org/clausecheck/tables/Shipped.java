package org.clausecheck.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The rule and table files inside the jar. The build writes their index. */
public final class Shipped {
  /** The folder on the class path. */
  public static final String FOLDER = "clausecheck/";

  /** The index: the product's version, then one file on each line. */
  public static final String INDEX = FOLDER + "index.txt";

  private Shipped() {}

  public static String version() {
    return text(INDEX).lines().findFirst().orElseThrow();
  }

  /** The files of one folder, such as {@code rules/}, named from that folder. */
  public static List<SourceFile> files(String folder) {
    return text(INDEX)
        .lines()
        .filter(path -> path.startsWith(folder))
        .map(path -> new SourceFile(path, path.substring(folder.length()), text(FOLDER + path)))
        .toList();
  }

  /** A text file on the class path. */
  public static String text(String resource) {
    try (InputStream stream = Shipped.class.getResourceAsStream("/" + resource)) {
      if (stream == null) {
        throw new IllegalStateException(resource + " is missing from the build");
      }
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
