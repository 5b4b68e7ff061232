package org.clausecheck.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.documents.InputDocument;

/** A job file: it names tables, and holds the options with which they are read. */
public record Job(Node.Mapping content) {
  private static final String TABLES = "tables";
  private static final String MAP = "map";

  /** The job that a document is, if it is one. */
  public static Optional<Job> of(Node document) {
    return document instanceof Node.Mapping top && top.has(TABLES) && !top.has("members")
        ? Optional.of(
            new Job(
                top.only(
                    InputDocument.KEYS
                        + " tables map cases ignore only-scheduled design-values encoding")))
        : Optional.empty();
  }

  /**
   * The paths of its tables and its map, as they are written. Only a command line reads them from
   * disk.
   */
  public List<Node> files() {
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
    for (Node file : files()) {
      if (sources.stream()
          .noneMatch(source -> lastName(source.name()).equals(lastName(file.text())))) {
        throw new BadDocument(
            file.place(),
            Words.quote(file.text())
                + " was not given with the job; send it too, since no path is read here");
      }
    }
  }

  private static String lastName(String path) {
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
