package org.clausecheck.docs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.Fixtures;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Citation;

/**
 * Counts the figures from outside the project by group of clauses, and names the groups that have
 * none.
 */
final class OutsideEvidence {
  private static final Pattern GROUP = Pattern.compile("[\\dI]+(?:\\.\\d+)?");

  private final Map<Citation, Map<String, List<Double>>> differences =
      new TreeMap<>(Citation.IN_ORDER);

  /** A figure for one of a result's symbols, in the symbol's unit. */
  void add(String source, MemberResult result, String symbol, double figure) {
    Value value = result.cases().get(0).values().get(symbol);
    Citation cited =
        value.definition() == null
            ? value.symbol().meaning().citation()
            : value.definition().citation();
    differences
        .computeIfAbsent(group(cited), key -> new TreeMap<>())
        .computeIfAbsent(source, key -> new ArrayList<>())
        .add(Math.abs(figure / Fixtures.value(result, symbol) - 1));
  }

  private static Citation group(Citation cited) {
    Matcher number = GROUP.matcher(cited.clause());
    return new Citation(cited.standard(), number.lookingAt() ? number.group() : cited.clause());
  }

  String text(double rounding) {
    StringBuilder text =
        new StringBuilder(
            Generated.header(
                "Clauses", "Source", "Figures", "Within 0.5 %", "Greatest difference"));
    differences.forEach(
        (group, sources) ->
            sources.forEach(
                (source, found) ->
                    text.append(
                        Generated.row(
                            (group.standard() + " " + group.clause()).strip(),
                            source,
                            String.valueOf(found.size()),
                            String.valueOf(
                                found.stream()
                                    .filter(difference -> difference <= rounding)
                                    .count()),
                            String.format(
                                Locale.ROOT,
                                "%.2f %%",
                                100
                                    * found.stream()
                                        .max(Comparator.naturalOrder())
                                        .orElseThrow())))));
    text.append(
        "\n**No outside figure** was compared in these clauses, a few of which are never checked:\n\n");
    Map<String, Set<Citation>> bare =
        Fixtures.PRODUCT.library().catalogue().ofEveryEdition().stream()
            .flatMap(edition -> edition.types().stream())
            .flatMap(type -> type.checks().stream())
            .filter(check -> !Fixtures.NEVER_MADE.contains(check.id()))
            .map(Check::citation)
            .map(OutsideEvidence::group)
            .filter(group -> !differences.containsKey(group))
            .collect(
                Collectors.groupingBy(
                    Citation::standard,
                    TreeMap::new,
                    Collectors.toCollection(() -> new TreeSet<>(Citation.IN_ORDER))));
    bare.forEach(
        (standard, groups) ->
            text.append(
                "- "
                    + standard
                    + ": "
                    + groups.stream().map(Citation::clause).collect(Collectors.joining(", "))
                    + "\n"));
    return text.toString();
  }
}
