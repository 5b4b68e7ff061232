package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.report.Format;
import org.clausecheck.report.catalogue.AnnexText;
import org.clausecheck.report.json.ComparisonJson;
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

  @Option(names = "--format", paramLabel = "F", description = "text (default) or json.")
  private Format format = Format.TEXT;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    if (format != Format.TEXT && format != Format.JSON) {
      throw new BadDocument(Place.whole("--format"), "a comparison is text or json");
    }
    AnnexComparison comparison =
        library.load().compare(sources(input.with(files)), annexes, input.request());
    if (format == Format.JSON) {
      write(
          null,
          stream ->
              stream.write(
                  (ComparisonJson.of(comparison).toPrettyString() + "\n").getBytes(UTF_8)));
    } else {
      print(out -> AnnexText.comparison(comparison, out));
    }
    return comparison.invalid().isEmpty() ? 0 : Terminal.BAD_INPUT;
  }
}
