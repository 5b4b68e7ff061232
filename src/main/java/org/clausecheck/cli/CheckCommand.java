package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Members;
import org.clausecheck.report.Format;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.report.view.Selection;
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
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "JSON, YAML, or CSV and workbook tables to be joined; - for standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--annex",
      paramLabel = "ID",
      description = "Wins over the annex that the file names.")
  private String annex = "";

  @Option(
      names = "--detail",
      paramLabel = "D",
      description =
          "summary, checks or full, for every member. Without it, many members get an overview.")
  private @Nullable Detail detail;

  @Option(
      names = "--member",
      paramLabel = "ID",
      description = "Shows this member in full; * stands for any text.")
  private List<String> members = new ArrayList<>();

  @Option(
      names = "--previous",
      paramLabel = "RESULT.json",
      description = "Lists what is new, mended and still open since an earlier result.")
  private @Nullable Path previous;

  @Option(
      names = "--review",
      paramLabel = "FILE",
      description = "Reads the comment sheet of an XLSX result back.")
  private @Nullable Path review;

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--project",
      paramLabel = "KEY=TEXT",
      description = "A detail for the head of the report.")
  private Map<String, String> project = new LinkedHashMap<>();

  @Option(
      names = "--working",
      paramLabel = "W",
      description = "governing (default in html and pdf), failed or none.")
  private Options.@Nullable Worked working;

  @Option(
      names = "--remedies",
      negatable = true,
      description = "Seeks what would mend a failed member; default in text, html, pdf and xlsx.")
  private @Nullable Boolean remedies;

  @Option(
      names = "--claim-tolerance",
      paramLabel = "SHARE",
      description = "Within which a claim agrees; default 0.01.")
  private @Nullable Double claimTolerance;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    Format chosen = output.format(Format.TEXT, terminal());
    List<Path> all = input.with(files);
    Path file =
        output.apartFrom(
            Stream.concat(all.stream(), Stream.of(previous, review).filter(Objects::nonNull))
                .toList());
    Request request = input.request().withAnnex(annex).withProject(project);
    request = previous == null ? request : request.withPrevious(sources(List.of(previous)).get(0));
    request = review == null ? request : request.withReview(sources(List.of(review)).get(0));
    Selection selection =
        new Selection(
            detail != null || (working == Options.Worked.GOVERNING && members.isEmpty()), members);
    Options options =
        chosen.usually(
            request.options().withDetail(Objects.requireNonNullElse(detail, Detail.CHECKS)));
    options = working == null ? options : options.withWorking(working);
    options = remedies == null ? options : options.withRemedies(remedies);
    options = claimTolerance == null ? options : options.withClaimTolerance(claimTolerance);
    Result result =
        library
            .load()
            .verify(
                sources(all),
                request.withOptions(options),
                terminal().interactive()
                    ? new ProgressBar(terminal().err())
                    : Members.Progress.UNSEEN);
    chosen.require(result, selection);
    write(file, stream -> chosen.write(result, selection, stream));
    if (file != null && terminal().interactive()) {
      terminal()
          .note(
              List.of(
                  "%s is written. %s  %s"
                      .formatted(
                          file,
                          result.verdict() + Phrases.within(result.scope()),
                          new ResultView(result).counts())));
    }
    if (chosen == Format.CSV) {
      // A CSV file has no place for these.
      terminal().note(result.notices());
    }
    return Terminal.exitCode(result.verdict());
  }
}
