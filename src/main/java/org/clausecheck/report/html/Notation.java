package org.clausecheck.report.html;

import java.util.List;
import java.util.Map;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;

/**
 * How a symbol is written in print: a letter with an index, perhaps after a function's name.
 *
 * @param isLetter false for a name that is a word, and stands upright
 */
record Notation(String function, String head, String index, boolean isLetter) {
  private static final Map<String, String> GREEK =
      Map.ofEntries(
          Map.entry("alpha", "α"),
          Map.entry("beta", "β"),
          Map.entry("gamma", "γ"),
          Map.entry("delta", "δ"),
          Map.entry("eps", "ε"),
          Map.entry("eta", "η"),
          Map.entry("theta", "θ"),
          Map.entry("kappa", "κ"),
          Map.entry("lambda", "λ"),
          Map.entry("omega", "ω"),
          Map.entry("Phi", "Φ"),
          Map.entry("mu", "μ"),
          Map.entry("nu", "ν"),
          Map.entry("pi", "π"),
          Map.entry("rho", "ρ"),
          Map.entry("sigma", "σ"),
          Map.entry("tau", "τ"),
          Map.entry("phi", "φ"),
          Map.entry("psi", "ψ"),
          Map.entry("dF", "ΔF"),
          Map.entry("dA", "ΔA"),
          Map.entry("dc", "Δc"),
          Map.entry("dx", "Δx"));
  private static final Map<Operator, String> SIGNS =
      Map.of(
          Operator.AT_MOST,
          "≤",
          Operator.AT_LEAST,
          "≥",
          Operator.EQUAL,
          "=",
          Operator.UNEQUAL,
          "≠",
          Operator.MINUS,
          "−",
          Operator.TIMES,
          "·");

  static Notation of(String name) {
    if (name.startsWith("cot_theta")) {
      Notation angle = of(name.substring("cot_".length()));
      return new Notation("cot", angle.head, angle.index, true);
    }
    List<String> parts = List.of(name.replace("_per_", "/").split("_"));
    String head = GREEK.getOrDefault(parts.get(0), parts.get(0));
    return name.contains(".") || head.length() > 2
        ? new Notation("", name, "", false)
        : new Notation("", head, String.join(",", parts.subList(1, parts.size())), true);
  }

  static String sign(Operator operator) {
    return SIGNS.getOrDefault(operator, operator.sign());
  }

  /** Whether a power of it needs brackets, so as not to be read as a power of the angle. */
  static boolean startsWithFunction(Expr formula) {
    return formula instanceof Expr.Name name && !of(name.variable().name()).function().isEmpty();
  }
}
