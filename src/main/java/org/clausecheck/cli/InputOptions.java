package org.clausecheck.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.Request;
import org.clausecheck.document.Limits;
import org.clausecheck.engine.Options;
import org.clausecheck.input.TableOptions;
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

  Request request() {
    return Request.USUAL
        .withOptions(Options.USUAL.withStrict(strict))
        .withParameters(overrides)
        .withScope(scope)
        .withTables(new TableOptions(ignored, onlyScheduled, Limits.MEMBERS, designValues));
  }
}
