package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.report.Format;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code check}: verifies a file. */
@Command(
    name = "check",
    description = "Verifies the members in a file.",
    sortOptions = false,
    footer = "%nExit code: 0 pass, 1 fail, 2 bad input or an invalid member, 3 incomplete.")
final class CheckCommand extends TerminalCommand {
  @Parameters(paramLabel = "FILE", description = "JSON or YAML; - for standard input.")
  private Path file = Path.of("-");

  @Option(
      names = "--annex",
      paramLabel = "ID",
      description = "Wins over the annex that the file names.")
  private String annex = "";

  @Option(names = "--strict", description = "Makes every check required.")
  private boolean strict;

  @Option(names = "--detail", paramLabel = "D", description = "summary, checks (default) or full.")
  private Detail detail = Detail.CHECKS;

  @Option(names = "--format", paramLabel = "F", description = "text (default) or json.")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes the result to this file.")
  private @Nullable Path output;

  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    Result result =
        library
            .load()
            .verify(
                source(file),
                new Request(annex, Options.USUAL.withDetail(detail).withStrict(strict)));
    write(output, stream -> format.write(result, stream));
    return Terminal.exitCode(result.verdict());
  }
}
