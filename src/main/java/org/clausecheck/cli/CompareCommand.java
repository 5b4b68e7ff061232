package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clausecheck.report.ComparisonReport;
import org.clausecheck.report.Format;
import org.clausecheck.result.AnnexComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code compare}: what a change of annex does to real designs. */
@Command(
    name = "compare",
    description = "Shows which members change under another annex, and why.",
    sortOptions = false,
    footer = "%nExit code: 0 compared, 2 bad input or a member that is invalid under both.")
final class CompareCommand extends TerminalCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "As for check.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--annex",
      paramLabel = "ID",
      required = true,
      description = "Twice: the annex before, and the one after.")
  private List<String> annexes = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    Format format = output.format(Format.TEXT, terminal());
    Path file = output.apartFrom(input.with(files));
    AnnexComparison comparison =
        library.load().compare(sources(input.with(files)), annexes, input.request());
    write(file, stream -> ComparisonReport.write(comparison, format, stream));
    return comparison.invalid().isEmpty() ? 0 : Terminal.BAD_INPUT;
  }
}
