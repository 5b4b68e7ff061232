package org.clausecheck.report.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.Node;
import org.clausecheck.document.Yaml;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Shipped;

/** The groups of checks that make the columns of a register. */
public final class CheckFamily {
  private static final String DETAILING = "Detailing";
  private static final String OTHER = "Other";
  private static final Map<String, Node> PATTERNS =
      Yaml.read(Shipped.text("check-groups.yaml"), "check-groups.yaml").mapping().entries();
  private static final Map<String, String> BY_ID = new ConcurrentHashMap<>();

  private CheckFamily() {}

  public static String of(Check check) {
    return check.kind() == Check.Kind.DETAILING
        ? DETAILING
        : BY_ID.computeIfAbsent(
            check.id(),
            id ->
                PATTERNS.entrySet().stream()
                    .filter(group -> id.matches(group.getValue().text()))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(OTHER));
  }

  /** The groups in which these checks stand: the most general first, and detailing last. */
  public static List<String> among(Stream<Check> checks) {
    Set<String> present = checks.map(CheckFamily::of).collect(Collectors.toSet());
    List<String> order = new ArrayList<>(PATTERNS.keySet());
    Collections.reverse(order);
    return Stream.concat(order.stream(), Stream.of(OTHER, DETAILING))
        .filter(present::contains)
        .toList();
  }
}
