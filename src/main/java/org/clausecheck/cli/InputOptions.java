package org.clausecheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.Request;
import org.clausecheck.document.Limits;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.run.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how input is read and judged. */
final class InputOptions {
  @Option(names = "--strict", description = "Makes every check required.")
  private boolean strict;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a parameter of the annex.")
  private Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--ignore",
      paramLabel = "COLUMN",
      split = ",",
      description = "Columns of a table to leave out.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--only-scheduled",
      description = "Leaves out the forces of members that no schedule has.")
  private boolean onlyScheduled;

  @Option(
      names = "--design-values",
      description = "The single load cases of a force table are factored already.")
  private boolean designValues;

  @Option(
      names = "--scope",
      paramLabel = "CLAUSE",
      split = ",",
      description = "Audits only these clauses, as 6.2,9.2.2.")
  private List<String> scope = new ArrayList<>();

  @Option(
      names = "--cases",
      paramLabel = "PATTERN=WAY",
      description =
          "Takes combinations as persistent, accidental, seismic or gravity, or skips them, as 'SLS*=skip'.")
  private Map<String, String> cases = new LinkedHashMap<>();

  @Option(
      names = "--default",
      paramLabel = "FIELD=VALUE",
      description = "A field for every member that leaves it empty.")
  private Map<String, String> defaults = new LinkedHashMap<>();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "Says what the headings of a designer's own sheet mean.")
  private @Nullable Path map;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode, as windows-1250.")
  private String encoding = "";

  /** The files with the map, and with those that a job file among them names. */
  List<Path> with(List<Path> files) {
    List<Path> all = new ArrayList<>(files);
    for (Path file : files) {
      if (Files.isRegularFile(file) && Files.isReadable(file)) {
        Job.in(Source.of(file))
            .ifPresent(
                job -> job.files().forEach(named -> all.add(file.resolveSibling(named.text()))));
      }
    }
    Optional.ofNullable(map).ifPresent(all::add);
    return all.size() == files.size()
        ? files
        : all.stream().map(Path::normalize).distinct().toList();
  }

  Request request() {
    return Request.USUAL
        .withOptions(Options.USUAL.withStrict(strict))
        .withParameters(overrides)
        .withScope(scope)
        .withTables(
            new TableOptions(ignored, onlyScheduled, Limits.MEMBERS, designValues, cases, encoding))
        .withDefaults(defaults);
  }
}
