package org.clausecheck.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.documents.InputDocument;

/** A job file: it names tables, and holds the options with which they are read. */
public record Job(Node.Mapping content) {
  private static final String TABLES = "tables";
  private static final String MAP = "map";
  static final String PREVIOUS = "previous";
  static final String REVIEW = "review";

  /** A larger document holds members, and is not parsed twice to find that out. */
  private static final int MOST_BYTES = 1 << 16;

  /** The job that a file is, if it is one. */
  public static Optional<Job> in(Source source) {
    byte[] head = source.head(MOST_BYTES);
    return head.length < MOST_BYTES
            && Encodings.decode(head).contains(TABLES)
            && source.kind() == Source.Kind.DOCUMENT
        ? of(source.document())
        : Optional.empty();
  }

  /** The job that a document is, if it is one. */
  public static Optional<Job> of(Node document) {
    return document instanceof Node.Mapping top && top.has(TABLES) && !top.has("members")
        ? Optional.of(
            new Job(
                top.only(
                    InputDocument.KEYS
                        + " tables map cases ignore only-scheduled design-values encoding previous review")))
        : Optional.empty();
  }

  /**
   * The paths of all that it names, as they are written. Only a command line reads them from disk.
   */
  public List<Node> files() {
    return Stream.of(inputs(), items(PREVIOUS), items(REVIEW)).flatMap(List::stream).toList();
  }

  private List<Node> inputs() {
    return Stream.concat(
            items(TABLES).stream(),
            content.find(MAP).filter(Node.Scalar.class::isInstance).stream())
        .toList();
  }

  private List<Node> items(String key) {
    return content
        .find(key)
        .map(node -> node instanceof Node.Sequence ? node.items() : List.of(node))
        .orElse(List.of());
  }

  /** The map that it holds itself. */
  Optional<Node> map() {
    return content.find(MAP).filter(Node.Mapping.class::isInstance);
  }

  /** Every file that it names must have come with it, so that none is left out unnoticed. */
  void requireAmong(List<Source> sources) {
    inputs().forEach(file -> among(file, sources));
  }

  Optional<Source> named(String key, List<Source> sources) {
    return content.find(key).map(file -> among(file, sources));
  }

  private static Source among(Node file, List<Source> sources) {
    return sources.stream()
        .filter(source -> lastName(source.name()).equals(lastName(file.text())))
        .findFirst()
        .orElseThrow(
            () ->
                new BadDocument(
                    file.place(),
                    Words.quote(file.text())
                        + " was not given with the job; send it too, since no path is read here"));
  }

  static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Its options, under those that are asked for. */
  TableOptions under(TableOptions asked) {
    Map<String, String> cases = new LinkedHashMap<>(asked.cases());
    content.section("cases").forEach((pattern, way) -> cases.putIfAbsent(pattern, way.text()));
    return new TableOptions(
        Stream.concat(asked.ignored().stream(), items("ignore").stream().map(Node::text)).toList(),
        asked.onlyScheduled() || content.flag("only-scheduled"),
        asked.mostMembers(),
        asked.designValues() || content.flag("design-values"),
        cases,
        asked.encoding().isEmpty() ? content.text("encoding", "") : asked.encoding());
  }
}
