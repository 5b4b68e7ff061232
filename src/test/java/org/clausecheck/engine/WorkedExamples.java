package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.document.Yaml;
import org.clausecheck.run.Example;
import org.clausecheck.tables.SourceFile;

/** The examples in src/test/resources/worked-examples. */
public final class WorkedExamples {
  private WorkedExamples() {}

  public static List<Example> all() {
    return SourceFile.below(Path.of("src/test/resources/worked-examples"), ".yaml").stream()
        .flatMap(
            file ->
                Yaml.read(file.text(), file.name())
                    .mapping()
                    .only("source base examples")
                    .list("examples")
                    .stream())
        .map(Example::of)
        .toList();
  }
}
