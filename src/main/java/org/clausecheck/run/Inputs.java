package org.clausecheck.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.engine.Library;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.documents.InputDocument;
import org.clausecheck.input.sheets.JoinedTables;

/** Gives each input to the reader of its kind. */
public final class Inputs {
  private Inputs() {}

  /** Reads one JSON or YAML document, or any number of tables. */
  public static Members read(List<Source> sources, Library library, TableOptions options) {
    for (Source source : sources) {
      if (source.kind() == Source.Kind.DOCUMENT) {
        if (sources.size() > 1) {
          throw new BadDocument(
              source.place(), "a JSON or YAML document stands alone; only tables can be joined");
        }
        return InputDocument.of(source.document(), library.catalogue(), options.mostMembers());
      }
    }
    return new JoinedTables(sources, library.catalogue(), library.layouts(), options);
  }

  /** Input that has no members, and says nothing of itself. */
  public static Members none() {
    return new InputDocument(Optional.empty(), Optional.empty(), Map.of(), Map.of(), List.of());
  }
}
