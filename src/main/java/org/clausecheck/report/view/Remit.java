package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Check;

/** What a result speaks of and what it leaves out, in the words of a report's first page. */
public record Remit(Result result) {
  private static final String NEVER =
      "Never checked by this program: the analysis and the combinations that gave the forces, crack width, stress limits,"
          + " deflection but for the ratio of span to depth, vibration, fire, fatigue, lateral buckling of beams, warping"
          + " torsion, ductile walls, joints and other strut-and-tie regions, the design of prestress, and the ground.";
  private static final Pattern LEFT_OUT =
      Pattern.compile("(?i)left out|was ignored|absent or ignored|is a trial");

  private Map<String, List<MemberResult>> byType() {
    return result.members().stream()
        .filter(member -> member.verdict() != Verdict.INVALID)
        .collect(
            Collectors.groupingBy(MemberResult::type, LinkedHashMap::new, Collectors.toList()));
  }

  /** For each member type, the groups of checks that were made, with their clauses. */
  public List<String> checked() {
    List<String> lines = new ArrayList<>();
    byType()
        .forEach(
            (type, members) -> {
              List<Check> made =
                  members.stream()
                      .flatMap(member -> member.brief().made().stream())
                      .distinct()
                      .toList();
              String groups =
                  CheckFamily.among(made.stream()).stream()
                      .map(
                          group ->
                              made.stream()
                                  .filter(check -> CheckFamily.of(check).equals(group))
                                  .map(
                                      check ->
                                          check
                                              .citation()
                                              .clause()
                                              .replaceAll("\\(\\d+\\)\\w*", ""))
                                  .distinct()
                                  .collect(
                                      joining(", ", group.toLowerCase(Locale.ROOT) + " (", ")")))
                      .collect(joining("; "));
              String standards =
                  made.stream()
                      .map(check -> check.citation().standard())
                      .distinct()
                      .collect(joining(" and "));
              lines.add(
                  ofType(members, type)
                      + (made.isEmpty()
                          ? ": nothing."
                          : ", to " + standards + ": " + groups + "."));
            });
    return lines;
  }

  /**
   * For each member type, the checks that were not made, with for how many members if not for all.
   */
  public List<String> unmade() {
    List<String> lines = new ArrayList<>();
    byType()
        .forEach(
            (type, members) -> {
              Map<String, Long> counts =
                  members.stream()
                      .flatMap(member -> member.brief().unmade().stream())
                      .collect(
                          Collectors.groupingBy(
                              check -> StringUtils.uncapitalize(check.title()),
                              LinkedHashMap::new,
                              Collectors.counting()));
              if (!counts.isEmpty()) {
                lines.add(
                    counts.entrySet().stream()
                        .map(
                            check ->
                                check.getKey()
                                    + (check.getValue() < members.size()
                                        ? " (" + check.getValue() + " of them)"
                                        : ""))
                        .collect(joining("; ", ofType(members, type) + ": ", ".")));
              }
            });
    return lines;
  }

  /** All that was not checked: by choice, for want of input, or ever. */
  public List<String> notChecked() {
    long refused = result.count(Verdict.INVALID);
    return Stream.of(
            Stream.of("Any clause outside " + String.join(", ", result.scope()) + ".")
                .filter(line -> !result.scope().isEmpty()),
            Stream.of(Phrases.count(refused, "member") + " whose input was refused.")
                .filter(line -> refused > 0),
            unmade().stream(),
            result.notices().stream().filter(notice -> LEFT_OUT.matcher(notice).find()),
            Stream.of(NEVER))
        .flatMap(lines -> lines)
        .toList();
  }

  private static String ofType(List<MemberResult> members, String type) {
    return StringUtils.capitalize(type) + " (" + Phrases.count(members.size(), "member") + ")";
  }
}
