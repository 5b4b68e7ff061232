package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Origin;

/** Words and digits that are the same wherever they stand. */
public final class Phrases {
  /** Stands in every report that a person reads. */
  public static final String RESPONSIBILITY =
      "These results support the responsible engineer's judgement. They do not replace it.";

  private static final Pattern POWER = Pattern.compile("(?<=[\\d] mm|/m|/mm)[234]\\b");

  private Phrases() {}

  /** A number for a program: short, but never so short that a failure reads as 1. */
  public static BigDecimal number(double value) {
    return Numbers.rounded(value, Numbers.ALL_DIGITS);
  }

  /** The standard without its year, as in EN 1992-1-1. */
  static String standard(Citation citation) {
    return citation.standard().replaceFirst(":\\d{4}$", "");
  }

  /** The standard and the clause. */
  public static String citation(Citation citation) {
    return (standard(citation) + " " + citation.clause()).strip();
  }

  public static String words(Enum<?> constant) {
    return Words.spelling(constant).replace('-', ' ');
  }

  /** What stands after a verdict that speaks of some clauses only; else nothing. */
  public static String within(List<String> scope) {
    return scope.isEmpty() ? "" : " within " + String.join(", ", scope);
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String origin(Origin origin) {
    return "%s%s: %s%s"
        .formatted(
            origin.annex().isEmpty() ? "" : origin.annex() + ", ",
            words(origin.provenance()),
            origin.source(),
            origin.note().isEmpty() ? "" : ". " + origin.note());
  }

  /** Rules that no source confirms, in a line for each provenance. */
  static List<String> unconfirmed(Stream<Origin> rules) {
    return rules
        .collect(
            Collectors.groupingBy(
                Origin::provenance,
                TreeMap::new,
                Collectors.mapping(Origin::source, Collectors.toCollection(TreeSet::new))))
        .entrySet()
        .stream()
        .map(
            group ->
                (group.getKey() == Origin.Provenance.MEMORY ? "From memory: " : "Our own reading: ")
                    + String.join("; ", group.getValue()))
        .toList();
  }

  public static String assignments(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(joining("; "));
  }

  /** How many members have each verdict that any has. */
  public static String verdicts(ToLongFunction<Verdict> count) {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> count.applyAsLong(verdict) > 0)
        .map(verdict -> count.applyAsLong(verdict) + " " + words(verdict))
        .collect(joining(", "));
  }

  /** A text with the powers of its units raised, as in mm². */
  public static String raised(String text) {
    return POWER
        .matcher(text)
        .replaceAll(power -> StringUtils.replaceChars(power.group(), "234", "²³⁴"));
  }
}
