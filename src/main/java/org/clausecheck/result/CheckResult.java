package org.clausecheck.result;

import java.util.List;
import java.util.OptionalDouble;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Working;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One check in one load case.
 *
 * @param comparison none for a yes/no check, or one that was not made
 * @param reason why it does not apply, was not made or failed, and any bound that was used; may be
 *     empty
 * @param needs the inputs without which it cannot be made
 * @param origin for a check that an annex adds or switches off, who says so
 * @param working the requirement with numbers, where the working was asked for
 */
public record CheckResult(
    Check check,
    Citation citation,
    Status status,
    String loadCase,
    @Nullable Expr requirement,
    @Nullable Comparison comparison,
    String reason,
    List<String> needs,
    @Nullable Origin origin,
    @Nullable Working working,
    Footing footing) {

  /** A result on a plain footing. */
  public CheckResult(
      Check check,
      Citation citation,
      Status status,
      String loadCase,
      @Nullable Expr requirement,
      @Nullable Comparison comparison,
      String reason,
      List<String> needs,
      @Nullable Origin origin,
      @Nullable Working working) {
    this(
        check,
        citation,
        status,
        loadCase,
        requirement,
        comparison,
        reason,
        needs,
        origin,
        working,
        Footing.PLAIN);
  }

  /** Demand and capacity, in N and mm. For a minimum, what is required and what is provided. */
  public record Comparison(double demand, double capacity, Unit unit) {}

  /** Whether it passed or failed. */
  public boolean wasMade() {
    return status == Status.PASS || status == Status.FAIL;
  }

  /** Whether it was not made, and the member cannot pass without it. */
  public boolean isWanting() {
    return status == Status.NOT_CHECKED && (check.required() || footing == Footing.BETWEEN_BOUNDS);
  }

  /** Demand over capacity; none for a yes/no check, and where there is no capacity. */
  public OptionalDouble utilisation() {
    double severity = severity();
    return severity < 0 || Double.isInfinite(severity)
        ? OptionalDouble.empty()
        : OptionalDouble.of(severity);
  }

  /** Orders checks of one status: no capacity is the most severe, and a yes/no check the least. */
  public double severity() {
    return comparison == null ? -1 : severity(comparison.demand(), comparison.capacity());
  }

  /** The {@link #severity()} of a comparison. */
  public static double severity(double demand, double capacity) {
    return capacity > 0 ? Math.max(0, demand / capacity) : Double.POSITIVE_INFINITY;
  }
}
