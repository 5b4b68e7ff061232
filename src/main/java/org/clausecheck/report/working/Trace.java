package org.clausecheck.report.working;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Working;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The working of one load case: the inputs as understood, each value, then each check.
 *
 * @param sources the annex's sources that it cites, each after its number
 */
public record Trace(List<Input> inputs, List<Step> steps, List<Made> checks, List<String> sources) {
  /** An input, with how it was typed where that says more. */
  public record Input(Value value, String entered) {}

  /** An annex's source, with its number in the list. */
  public record Cited(Origin origin, int number) {}

  /** A value, with the lines that lead to it. */
  public record Step(
      Value value, List<Expr> lines, List<String> branches, @Nullable Cited source) {}

  /** A check that was made. */
  public record Made(CheckView check, Working working, @Nullable Cited source) {}

  public static Trace of(CaseResult worked) {
    List<Input> inputs = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    List<Made> checks = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (Value value : worked.values().values()) {
      Definition definition = value.definition();
      if (definition == null) {
        boolean plain = value.entered().matches("[-\\d.]*") || value.entered().equals(value.show());
        inputs.add(new Input(value, plain ? "" : value.entered()));
      } else if (definition.basis() == Definition.Basis.DEFAULT && Steps.of(value).isEmpty()) {
        inputs.add(new Input(value, "default"));
      } else if (value.symbol().sort() == Variable.Sort.NUMBER) {
        steps.add(step(value, sources));
      }
    }
    for (CheckResult check : worked.checks()) {
      Working working = check.working();
      if (working != null) {
        checks.add(new Made(new CheckView(check), working, cite(check.origin(), sources)));
      }
    }
    return new Trace(
        inputs,
        steps,
        checks,
        IntStream.range(0, sources.size())
            .mapToObj(i -> "[" + (i + 1) + "] " + sources.get(i))
            .toList());
  }

  /** Values that belong to no load case. */
  public static Trace of(Collection<Value> values) {
    return new Trace(
        List.of(),
        values.stream().map(value -> step(value, new ArrayList<>())).toList(),
        List.of(),
        List.of());
  }

  private static Step step(Value value, List<String> sources) {
    Working working = value.working();
    return new Step(
        value,
        Steps.of(value),
        working == null ? List.of() : working.branches(),
        cite(requireNonNull(value.definition()).origin(), sources));
  }

  private static @Nullable Cited cite(@Nullable Origin origin, List<String> sources) {
    if (origin == null) {
      return null;
    }
    String source = Phrases.origin(origin);
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return new Cited(origin, sources.indexOf(source) + 1);
  }
}
