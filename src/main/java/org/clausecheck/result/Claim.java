package org.clausecheck.result;

import java.util.Optional;
import org.clausecheck.formula.Operator;
import org.clausecheck.tables.Symbol;

/**
 * A designer's own figure beside ours, both in N and mm. It has no part in the verdict.
 *
 * @param computed NaN if the case gives no such value
 */
public record Claim(
    Symbol symbol, String loadCase, double claimed, double computed, Agreement status) {

  /** Whether the two figures are within the tolerance of each other. */
  public enum Agreement {
    AGREES,
    DIFFERS,
    NOT_COMPUTED
  }

  public static Claim of(
      Symbol symbol, String loadCase, double claimed, double computed, double tolerance) {
    boolean near = Operator.atMost(Math.abs(claimed - computed), tolerance * Math.abs(computed));
    return new Claim(
        symbol,
        loadCase,
        claimed,
        computed,
        Double.isNaN(computed)
            ? Agreement.NOT_COMPUTED
            : near ? Agreement.AGREES : Agreement.DIFFERS);
  }

  /** The claim's excess over our figure, as a share of ours; NaN if ours is zero or absent. */
  public double difference() {
    return computed == 0 ? Double.NaN : (claimed - computed) / Math.abs(computed);
  }

  /**
   * Whether a claim that differs flatters the member; unknown for a quantity that has no safe side.
   */
  public Optional<Boolean> unsafe() {
    int unsafeSign = symbol.meaning().unsafeSign();
    return status != Agreement.DIFFERS || unsafeSign == 0
        ? Optional.empty()
        : Optional.of((claimed - computed) * unsafeSign > 0);
  }
}
