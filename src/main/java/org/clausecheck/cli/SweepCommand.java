package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.report.Format;
import org.clausecheck.report.SweepReport;
import org.clausecheck.result.Sweep;
import org.clausecheck.result.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sweep}: what one input does to the result. */
@Command(
    name = "sweep",
    description = "Verifies a file at several values of one input.",
    sortOptions = false,
    footer = "%nExit code: 0 swept, 2 bad input or a member that is invalid at every value.")
final class SweepCommand extends TerminalCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "As for check.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME=A,B,...",
      required = true,
      description = "The input, and its values.")
  private String vary = "";

  @Option(
      names = "--show",
      paramLabel = "SYMBOL",
      split = ",",
      description = "The values to report.")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--annex",
      paramLabel = "ID",
      description = "Wins over the annex that the file names.")
  private String annex = "";

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    String[] parts = vary.split("=", 2);
    if (parts.length < 2) {
      throw new BadDocument(Place.whole("--vary"), "is of the form theta=22,30,45");
    }
    Path file = output.apartFrom(files);
    Sweep sweep =
        library
            .load()
            .sweep(
                sources(input.with(files)),
                parts[0].strip(),
                Arrays.stream(parts[1].split(",")).map(String::strip).toList(),
                shown,
                input.request().withAnnex(annex));
    write(file, stream -> SweepReport.write(sweep, output.format(Format.TEXT, terminal()), stream));
    Map<String, Boolean> valid =
        sweep.points().stream()
            .collect(
                Collectors.toMap(
                    point -> point.result().id(),
                    point -> point.result().verdict() != Verdict.INVALID,
                    Boolean::logicalOr));
    return valid.containsValue(false) ? Terminal.BAD_INPUT : 0;
  }
}
