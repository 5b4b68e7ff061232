package org.clausecheck.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.clausecheck.document.Node;
import org.clausecheck.document.Once;

/** The rule and table files inside the jar. The build writes their index. */
public final class Shipped {
  /** The folder on the class path. */
  public static final String FOLDER = "clausecheck/";

  /** The index: the product's version, then one file on each line. */
  public static final String INDEX = FOLDER + "index.txt";

  /** The rules and tables again, as a {@link Bundle}. */
  public static final String BUNDLE = FOLDER + "bundle.bin";

  private static final Supplier<Map<String, Bundle.Entry>> BUNDLED =
      new Once<>(() -> Bundle.read(bytes(BUNDLE)));

  private Shipped() {}

  public static String version() {
    return text(INDEX).lines().findFirst().orElseThrow();
  }

  /** The files of one folder, such as {@code rules/}, named from that folder. */
  public static List<SourceFile> files(String folder) {
    return text(INDEX)
        .lines()
        .filter(path -> path.startsWith(folder))
        .map(
            path -> {
              Bundle.Entry bundled = BUNDLED.get().get(path);
              return new SourceFile(
                  path,
                  path.substring(folder.length()),
                  bundled == null ? text(FOLDER + path) : bundled.text());
            })
        .toList();
  }

  /** A file's YAML as the build parsed it, if it is a shipped one and unchanged. */
  static Optional<Node> tree(SourceFile file) {
    return Optional.ofNullable(BUNDLED.get().get(file.path()))
        .filter(entry -> entry.text().equals(file.text()))
        .map(Bundle.Entry::tree);
  }

  /** A text file on the class path. */
  public static String text(String resource) {
    return new String(bytes(resource), UTF_8);
  }

  private static byte[] bytes(String resource) {
    try (InputStream stream = Shipped.class.getResourceAsStream("/" + resource)) {
      if (stream == null) {
        throw new IllegalStateException(resource + " is missing from the build");
      }
      return stream.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
