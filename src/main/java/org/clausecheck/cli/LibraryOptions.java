package org.clausecheck.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.clausecheck.Clausecheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that add a firm's own annexes and rules. */
final class LibraryOptions {
  @Option(
      names = "--tables",
      paramLabel = "DIR",
      description = "Annex files that add to or replace the shipped ones.")
  private @Nullable Path tables;

  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description = "Further rule files, each with its clause table. They run as code.")
  private @Nullable Path rules;

  Optional<Path> tables() {
    return Optional.ofNullable(tables);
  }

  Clausecheck withoutTables() {
    return rules == null ? Clausecheck.load() : Clausecheck.loadWithRules(rules);
  }

  Clausecheck load() {
    return tables == null ? withoutTables() : withoutTables().withTables(tables);
  }
}
