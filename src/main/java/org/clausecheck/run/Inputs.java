package org.clausecheck.run;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.documents.InputDocument;
import org.clausecheck.input.sheets.ColumnMap;
import org.clausecheck.input.sheets.JoinedTables;

/** Gives each input to the reader of its kind. */
public final class Inputs {
  private Inputs() {}

  /**
   * Reads one JSON or YAML document of members; or any number of tables, with a job file and a map
   * if there are.
   *
   * @param proceed run now and then; what it throws stops the reading
   */
  public static Members read(
      List<Source> given, Library library, TableOptions options, Runnable proceed) {
    List<Source> sources = decoded(given, options.encoding());
    List<Source> tables = new ArrayList<>();
    Optional<Job> job = Optional.empty();
    Optional<Node> map = Optional.empty();
    for (Source source : sources) {
      Node document = source.kind() == Source.Kind.DOCUMENT ? source.document() : null;
      if (document == null) {
        tables.add(source);
      } else if (job.isEmpty() && Job.of(document).isPresent()) {
        job = Job.of(document);
      } else if (sources.size() == 1) {
        return InputDocument.of(source, document, library.catalogue(), options.mostMembers());
      } else if (map.isEmpty()
          && document instanceof Node.Mapping top
          && (top.has("id") || top.has("columns"))) {
        map = Optional.of(document);
      } else {
        throw new BadDocument(
            source.place(),
            "a JSON or YAML document stands alone; only tables can be joined, with one job file and one map");
      }
    }
    job.ifPresent(one -> one.requireAmong(sources));
    if (tables.isEmpty()) {
      throw new BadDocument(sources.get(0).place(), "no table is given");
    }
    Optional<Node> held = job.flatMap(Job::map);
    TableOptions merged = job.map(one -> one.under(options)).orElse(options);
    return new JoinedTables(
        decoded(tables, merged.encoding()),
        library.catalogue(),
        library.layouts(),
        merged,
        map.or(() -> held).map(ColumnMap::of).orElse(ColumnMap.NONE),
        job.<Members>map(one -> InputDocument.of(one.content(), List.of(), List.of()))
            .orElseGet(Inputs::none),
        proceed);
  }

  /** The sources as Unicode, if a code page is named. */
  public static List<Source> decoded(List<Source> sources, String encoding) {
    if (encoding.isEmpty()) {
      return sources;
    }
    Charset codePage = Encodings.named(encoding, Place.whole("encoding"));
    return sources.stream().map(source -> source.from(codePage)).toList();
  }

  /** Input that has no members, and says nothing of itself. */
  public static Members none() {
    return new InputDocument(
        Optional.empty(), Optional.empty(), Map.of(), Map.of(), Map.of(), List.of(), List.of());
  }
}
