package org.clausecheck.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.evaluation.Inquiry;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Working;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Status;
import org.clausecheck.rulebook.Ruling;
import org.jspecify.annotations.Nullable;

/**
 * A ruling, worked out in one load case.
 *
 * @param severity as {@link CheckResult#severity()}
 * @param decided whether its requirement had a value
 * @param restsOn the bits of {@link Evaluator} for what it read
 */
record Outcome(
    Status status,
    Footing footing,
    double demand,
    double capacity,
    double severity,
    boolean decided,
    long restsOn) {

  /** Works a ruling out; at both bounds of a missing input, where it rests on one. */
  static Outcome of(Ruling ruling, Evaluator evaluator) {
    Outcome first = once(ruling, evaluator);
    if (!evaluator.bounds().touch(first.restsOn)) {
      return first;
    }
    Outcome worse =
        evaluator.bounds().isAtWorse() ? first : at(Footing.WORSE_BOUND, ruling, evaluator);
    Outcome better =
        evaluator.bounds().isAtWorse() ? at(Footing.BETTER_BOUND, ruling, evaluator) : first;
    long restsOn = worse.restsOn | better.restsOn;
    if (worse.status == better.status && worse.severity == better.severity) {
      return worse.on(worse.footing, restsOn);
    } else if (ruling.isSwitch() && worse.decided) {
      // What it switches to is checked too, so it leaves no doubt.
      return worse.on(worse.footing, restsOn);
    } else if (worse.status == Status.PASS && better.status != Status.FAIL) {
      return worse.on(Footing.WORSE_BOUND, restsOn);
    } else if (better.status == Status.FAIL && worse.status != Status.PASS) {
      return better.on(Footing.BETTER_BOUND, restsOn);
    }
    // A bound on one side only can settle a check, but leaves no doubt where it does not.
    return unknown(
        worse.decided && better.decided ? Footing.BETWEEN_BOUNDS : Footing.PLAIN, restsOn);
  }

  private static Outcome at(Footing bound, Ruling ruling, Evaluator evaluator) {
    try {
      return evaluator.bounds().at(bound, () -> once(ruling, evaluator));
    } catch (OutOfTable outside) {
      // A value that only stands in for an input must not get the member refused.
      return unknown(Footing.PLAIN, Evaluator.CASE);
    }
  }

  private static Outcome unknown(Footing footing, long restsOn) {
    return new Outcome(Status.NOT_CHECKED, footing, Double.NaN, Double.NaN, -1, false, restsOn);
  }

  private static Outcome once(Ruling ruling, Evaluator evaluator) {
    Expr requirement = ruling.requirement();
    if (requirement == null) {
      return new Outcome(ruling.otherwise(), Footing.PLAIN, Double.NaN, Double.NaN, -1, true, 0);
    }
    Expr demanded = ruling.demand();
    Expr available = ruling.capacity();
    double demand = Double.NaN;
    double capacity = Double.NaN;
    double holds = Double.NaN;
    double severity = -1;
    evaluator.takeTouched();
    if (demanded == null || available == null) {
      holds = evaluator.value(requirement);
    } else {
      // The left side first: where it is the input that is missing, the limit is not relied on.
      Expr.Binary sides = (Expr.Binary) requirement;
      double left = evaluator.value(sides.left());
      double right = Double.isNaN(left) ? left : evaluator.value(sides.right());
      demand = sides.operator() == Operator.AT_MOST ? left : right;
      capacity = sides.operator() == Operator.AT_MOST ? right : left;
      if (!Double.isNaN(right)) {
        holds = capacity > 0 && Operator.atMost(demand, capacity) ? 1 : 0;
        severity = CheckResult.severity(demand, capacity);
      }
    }
    long restsOn = evaluator.takeTouched();
    if (ruling.isSwitch() && holds == 0) {
      return new Outcome(
          Status.NOT_APPLICABLE, Footing.PLAIN, Double.NaN, Double.NaN, -1, true, restsOn);
    }
    boolean wantsInput =
        Double.isNaN(holds) && (restsOn & (Evaluator.MISSING | Evaluator.UNDEFINED)) != 0;
    return new Outcome(
        holds == 1 ? Status.PASS : wantsInput ? Status.NOT_CHECKED : Status.FAIL,
        ruling.isSwitch() ? Footing.SWITCH : Footing.PLAIN,
        demand,
        capacity,
        severity,
        !Double.isNaN(holds),
        restsOn);
  }

  boolean wasMade() {
    return status == Status.PASS || status == Status.FAIL;
  }

  private Outcome on(Footing other, long read) {
    return new Outcome(status, other, demand, capacity, severity, decided, read);
  }

  /** Whether this, in its load case, is to be reported in place of what was kept so far. */
  boolean isWorseThan(@Nullable CheckResult kept, String caseId) {
    if (kept == null || status != kept.status()) {
      return kept == null || status.compareTo(kept.status()) < 0;
    } else if (weight(footing) != weight(kept.footing())) {
      return weight(footing) > weight(kept.footing());
    }
    return severity != kept.severity()
        ? severity > kept.severity()
        : caseId.compareTo(kept.loadCase()) < 0;
  }

  private static int weight(Footing footing) {
    return footing == Footing.BETWEEN_BOUNDS ? 1 : footing == Footing.SWITCH ? -1 : 0;
  }

  /**
   * This as a result, with its reason and what it needs.
   *
   * @param wanting the inputs to name where the requirement itself names none
   */
  CheckResult result(
      Ruling ruling,
      Evaluator evaluator,
      String caseId,
      Supplier<List<String>> wanting,
      boolean withWorking) {
    Expr requirement = ruling.requirement();
    Set<String> needs = new LinkedHashSet<>(ruling.needs());
    String reason = "";
    Working working = null;
    if (requirement != null && !decided) {
      Inquiry why = evaluator.bounds().at(footing, () -> evaluator.inquire(requirement));
      if (status == Status.FAIL) {
        reason =
            (why.culprits().isEmpty() ? "the requirement" : why.culprits().get(0).name())
                + " has no finite value";
      } else {
        needs.addAll(why.needs());
        if (footing == Footing.BETWEEN_BOUNDS
            || (needs.isEmpty() && evaluator.bounds().touch(restsOn))) {
          needs.addAll(evaluator.bounds().needs(requirement));
        }
        needs.addAll(needs.isEmpty() ? wanting.get() : List.of());
      }
    } else {
      reason =
          status == Status.PASS
              ? ""
              : evaluator.bounds().at(footing, () -> ruling.reason().show(evaluator));
      if (withWorking && requirement != null && status != Status.NOT_APPLICABLE) {
        working = evaluator.bounds().at(footing, () -> Working.of(requirement, evaluator, 1));
      }
    }
    String bounds = requirement == null ? "" : evaluator.bounds().describe(footing, requirement);
    return new CheckResult(
        ruling.check(),
        ruling.citation(),
        status,
        caseId,
        requirement,
        severity < 0 ? null : new CheckResult.Comparison(demand, capacity, ruling.unit()),
        reason.isEmpty() || bounds.isEmpty() ? reason + bounds : reason + "; " + bounds,
        List.copyOf(needs),
        ruling.origin(),
        working,
        footing);
  }
}
