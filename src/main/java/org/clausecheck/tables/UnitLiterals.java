package org.clausecheck.tables;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.formula.FormulaException;
import org.clausecheck.formula.Vocabulary;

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

  private static final Pattern PICK =
      Pattern.compile("\\s*+(?:min|max)\\(((?:[^()]|\\([^()]*+\\))*+)\\)\\s*+");
  private static final Pattern COMPARED =
      Pattern.compile(
          "(?:^|[(,]|\\b(?:and|or|not) ) *+([A-Za-z][\\w.]*+) *+[<>]=? *+"
              + NUMBER
              + " *+([A-Za-z]++2?)(?= *+(?:$|[,)]|and |or ))");

  private UnitLiterals() {}

  /** A number that is compared with a symbol must have a unit of its kind. */
  static String plain(String formula, Vocabulary vocabulary) {
    COMPARED
        .matcher(formula)
        .results()
        .forEach(
            test -> {
              if (vocabulary.variable(test.group(1)) instanceof Symbol subject) {
                requireKind(subject, test.group(3));
              }
            });
    return INSIDE
        .matcher(formula)
        .replaceAll(
            literal -> {
              Double size = SIZES.get(literal.group(2));
              return size == null ? literal.group() : scaled(literal.group(1), size);
            });
  }

  /**
   * As above. A number that is the value, or may be picked as it, has its target's kind of unit.
   */
  static String plain(String formula, Symbol target, Vocabulary vocabulary) {
    Matcher whole = WHOLE.matcher(formula);
    if (!whole.matches()) {
      Matcher pick = PICK.matcher(formula);
      if (pick.matches()) {
        Stream.of(pick.group(1).replaceAll("\\([^()]*+\\)", "()").split(",", -1))
            .map(WHOLE::matcher)
            .filter(Matcher::matches)
            .forEach(argument -> requireKind(target, argument.group(2)));
      }
      return plain(formula, vocabulary);
    }
    Double size = target.unit().alternatives().get(whole.group(2));
    requireKind(target, whole.group(2));
    return size == null ? formula : scaled(whole.group(1), size);
  }

  private static void requireKind(Symbol target, String unit) {
    if (!target.unit().alternatives().containsKey(unit) && SIZES.containsKey(unit)) {
      throw new FormulaException(
          "%s is %s, not in %s"
              .formatted(
                  target,
                  target.unit() == Unit.NONE ? "a plain number" : "in " + target.unit().label(),
                  unit));
    }
  }

  private static String scaled(String number, double size) {
    return new BigDecimal(number)
        .multiply(BigDecimal.valueOf(size))
        .stripTrailingZeros()
        .toPlainString();
  }
}
