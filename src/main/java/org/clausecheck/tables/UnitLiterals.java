package org.clausecheck.tables;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.formula.FormulaException;

/** Turns the numbers of a formula that carry a unit, as in 200 kN, into N and mm. */
final class UnitLiterals {
  private static final String NUMBER = "(\\d{1,15}(?:\\.\\d{1,15})?)";
  private static final Pattern WHOLE =
      Pattern.compile("\\s*+" + NUMBER + "\\s*+([A-Za-z%‰][\\w/]*+)\\s*+");
  private static final Pattern INSIDE =
      Pattern.compile("(?<![\\w.])" + NUMBER + " *+([A-Za-z]++2?)(?![\\w.(])");
  private static final Map<String, Double> SIZES =
      Stream.of(Unit.MM, Unit.MM2, Unit.KN, Unit.KNM, Unit.MPA)
          .flatMap(unit -> unit.alternatives().entrySet().stream())
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private UnitLiterals() {}

  static String plain(String formula) {
    return INSIDE
        .matcher(formula)
        .replaceAll(
            literal -> {
              Double size = SIZES.get(literal.group(2));
              return size == null ? literal.group() : scaled(literal.group(1), size);
            });
  }

  /** As above. A lone number must have a unit of its target's kind. */
  static String plain(String formula, Symbol target) {
    Matcher whole = WHOLE.matcher(formula);
    if (!whole.matches()) {
      return plain(formula);
    }
    Double size = target.unit().alternatives().get(whole.group(2));
    if (size == null && SIZES.containsKey(whole.group(2))) {
      throw new FormulaException(
          "%s is %s, not in %s"
              .formatted(
                  target,
                  target.unit() == Unit.NONE ? "a plain number" : "in " + target.unit().label(),
                  whole.group(2)));
    }
    return size == null ? formula : scaled(whole.group(1), size);
  }

  private static String scaled(String number, double size) {
    return new BigDecimal(number)
        .multiply(BigDecimal.valueOf(size))
        .stripTrailingZeros()
        .toPlainString();
  }
}
