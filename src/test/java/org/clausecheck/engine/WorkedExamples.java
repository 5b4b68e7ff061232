package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.run.Example;
import org.clausecheck.tables.SourceFile;

/** The worked examples, as they are on disk. */
public final class WorkedExamples {
  private WorkedExamples() {}

  public static List<Example> all() {
    return SourceFile.below(Path.of("src/main/resources/clausecheck/worked-examples"), ".yaml")
        .stream()
        .flatMap(file -> Example.in(file).stream())
        .toList();
  }
}
