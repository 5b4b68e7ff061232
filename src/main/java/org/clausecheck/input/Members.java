package org.clausecheck.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.engine.Library;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.result.MemberResult;

/** The members of some input, whatever its format, with what the input says of itself. */
public interface Members {
  /** Told how many rows or members are done, of how many. What it throws stops the work. */
  @FunctionalInterface
  interface Progress {
    Progress UNSEEN = (done, total) -> {};

    void reached(long done, long total);
  }

  /** Reads one JSON or YAML document, or any number of tables. */
  static Members read(List<Source> sources, Library library, TableOptions options) {
    for (Source source : sources) {
      if (source.kind() == Source.Kind.DOCUMENT) {
        if (sources.size() > 1) {
          throw new BadDocument(
              source.place(), "a JSON or YAML document stands alone; only tables can be joined");
        }
        return InputDocument.of(source.document(), library.catalogue(), options.mostMembers());
      }
    }
    return new Building(sources, library, options);
  }

  /** Input that has no members, and says nothing of itself. */
  static Members none() {
    return new InputDocument(Optional.empty(), Optional.empty(), Map.of(), Map.of(), List.of());
  }

  /** The annex that it names, if it names one. */
  default Optional<Node> annex() {
    return Optional.empty();
  }

  /** The clauses to which it confines the audit, if it names any. */
  default Optional<Node> scope() {
    return Optional.empty();
  }

  /** Its overrides of the annex. */
  default Map<String, Node> parameters() {
    return Map.of();
  }

  /** Details for the head of a report. */
  default Map<String, String> project() {
    return Map.of();
  }

  /** What was converted or skipped. */
  default List<String> notices() {
    return List.of();
  }

  /** Verifies them on all cores. The results are in the order of the input. */
  List<MemberResult> verify(Verifier verifier, Options options, Progress progress);

  /** Every member with all its load cases, held in memory. */
  List<Submitted> all();
}
