package org.clausecheck.input.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.tables.MemberType;

/** Sorts combinations by their names into design situations, or leaves them out. */
final class CaseSorter {
  static final String SKIP = "skip";
  private static final List<String> WAYS =
      List.of("persistent", "accidental", "seismic", MemberType.GRAVITY, SKIP);
  private static final int MOST_NAMED = 30;

  private final Map<String, String> ways = new LinkedHashMap<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final Map<String, String> sorted = Collections.synchronizedMap(new LinkedHashMap<>());

  /**
   * Takes patterns, in which * stands for any text, each with its way. The first that fits counts.
   */
  CaseSorter(Map<String, String> patterns) {
    patterns.forEach(
        (pattern, way) -> {
          String word = Words.trim(way).toLowerCase(Locale.ROOT);
          if (!WAYS.contains(word)) {
            throw new BadDocument(
                new Place("cases", pattern), Words.unknown("way to take a case", way, WAYS));
          }
          ways.put(pattern, word);
        });
    unused.addAll(ways.keySet());
  }

  boolean isEmpty() {
    return ways.isEmpty();
  }

  /** A situation, gravity or {@link #SKIP}; empty if no pattern fits. */
  String way(String combination) {
    return ways.isEmpty()
        ? ""
        : sorted.computeIfAbsent(
            combination,
            name ->
                ways.keySet().stream()
                    .filter(pattern -> Wildcards.fit(pattern, name))
                    .findFirst()
                    .map(
                        pattern -> {
                          unused.remove(pattern);
                          return requireNonNull(ways.get(pattern));
                        })
                    .orElse(""));
  }

  /** How each combination was taken. Complete once every row has been seen. */
  List<String> notices() {
    Map<String, List<String>> byWay = new TreeMap<>();
    sorted.forEach(
        (name, way) ->
            byWay
                .computeIfAbsent(way.isEmpty() ? WAYS.get(0) : way, key -> new ArrayList<>())
                .add(name));
    List<String> notices = new ArrayList<>();
    byWay.forEach(
        (way, names) ->
            notices.add(
                (way.equals(SKIP) ? "Left out, as asked: " : "Taken as " + way + ": ")
                    + Words.some(names, MOST_NAMED)
                    + "."));
    if (!unused.isEmpty()) {
      notices.add("No combination is named as " + String.join(", ", unused) + ".");
    }
    return notices;
  }
}
