package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.clausecheck.run.Example;
import org.clausecheck.tables.SourceFile;

/** The worked examples, as they are on disk. */
public final class WorkedExamples {
  private WorkedExamples() {}

  public static List<Example> all() {
    return named("");
  }

  /** Those of the files whose names hold a match of a pattern. */
  static List<Example> named(String pattern) {
    return SourceFile.below(Path.of("src/main/resources/clausecheck/worked-examples"), ".yaml")
        .stream()
        .filter(file -> Pattern.compile(pattern).matcher(file.name()).find())
        .flatMap(file -> Example.in(file).stream())
        .toList();
  }
}
