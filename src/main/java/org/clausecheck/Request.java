package org.clausecheck;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.run.JobFiles;
import org.jspecify.annotations.Nullable;

/** How to verify some input. Start from {@link #USUAL}; each {@code with} method gives a copy. */
public final class Request {
  /** The document's own annex, and every check in its worst case. */
  public static final Request USUAL =
      new Request(
          "",
          Options.USUAL,
          Map.of(),
          Map.of(),
          TableOptions.USUAL,
          List.of(),
          Map.of(),
          null,
          null);

  private final String annex;
  private final Options options;
  private final Map<String, String> parameters;
  private final Map<String, String> project;
  private final TableOptions tables;
  private final List<String> scope;
  private final Map<String, String> defaults;
  private final @Nullable Source previous;
  private final @Nullable Source review;

  private Request(
      String annex,
      Options options,
      Map<String, String> parameters,
      Map<String, String> project,
      TableOptions tables,
      List<String> scope,
      Map<String, String> defaults,
      @Nullable Source previous,
      @Nullable Source review) {
    this.previous = previous;
    this.review = review;
    this.defaults = defaults;
    this.scope = scope;
    this.annex = annex;
    this.options = options;
    this.parameters = parameters;
    this.project = project;
    this.tables = tables;
  }

  /** This annex wins over the one that a document names. */
  public Request withAnnex(String id) {
    return new Request(id, options, parameters, project, tables, scope, defaults, previous, review);
  }

  public Request withOptions(Options wanted) {
    return new Request(
        annex, wanted, parameters, project, tables, scope, defaults, previous, review);
  }

  /** Overrides of the annex, each a number or a formula. They win over a document's own. */
  public Request withParameters(Map<String, String> overrides) {
    return new Request(
        annex,
        options,
        new LinkedHashMap<>(overrides),
        project,
        tables,
        scope,
        defaults,
        previous,
        review);
  }

  /** Details for the head of a report. They win over a document's own. */
  public Request withProject(Map<String, String> details) {
    return new Request(
        annex,
        options,
        parameters,
        new LinkedHashMap<>(details),
        tables,
        scope,
        defaults,
        previous,
        review);
  }

  public Request withTables(TableOptions wanted) {
    return new Request(
        annex, options, parameters, project, wanted, scope, defaults, previous, review);
  }

  /** Audits only these clauses, each by the start of its number. It wins over a document's own. */
  public Request withScope(List<String> clauses) {
    return new Request(
        annex,
        options,
        parameters,
        project,
        tables,
        List.copyOf(clauses),
        defaults,
        previous,
        review);
  }

  /**
   * Fields for every member that has them and leaves them empty. They win over a document's own.
   */
  public Request withDefaults(Map<String, String> fields) {
    return new Request(
        annex,
        options,
        parameters,
        project,
        tables,
        scope,
        new LinkedHashMap<>(fields),
        previous,
        review);
  }

  /** An earlier result as JSON, against which the changes are listed. */
  public Request withPrevious(Source result) {
    return new Request(
        annex, options, parameters, project, tables, scope, defaults, result, review);
  }

  /** A comment sheet to read back. */
  public Request withReview(Source sheet) {
    return new Request(
        annex, options, parameters, project, tables, scope, defaults, previous, sheet);
  }

  JobFiles files(List<Source> sources) {
    return JobFiles.of(sources, Optional.ofNullable(previous), Optional.ofNullable(review));
  }

  Map<String, String> defaults() {
    return defaults;
  }

  List<String> scope() {
    return scope;
  }

  public Options options() {
    return options;
  }

  String annex() {
    return annex;
  }

  Map<String, String> parameters() {
    return parameters;
  }

  Map<String, String> project() {
    return project;
  }

  TableOptions tables() {
    return tables;
  }
}
