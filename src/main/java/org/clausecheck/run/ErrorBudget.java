package org.clausecheck.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.clausecheck.document.Limits;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;

/**
 * Keeps one mistake that runs through a whole input from filling the result. Past the first errors
 * of a kind, a member stays invalid, with one error that points to the notice.
 */
final class ErrorBudget {
  private static final Pattern PARTICULARS = Pattern.compile("'[^']*+'|-?\\d[\\d.,]*+");
  private static final int MOST_OF_A_KIND = 100;

  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private int listed;

  private static final class Kind {
    private final InputError first;
    private final List<InputError> pointer;
    private int errors;
    private long members;
    private boolean cut;

    Kind(InputError first) {
      this.first = first;
      this.pointer =
          List.of(
              new InputError(
                  first.field(),
                  "is refused like that of earlier members; see the notices",
                  "",
                  ""));
    }
  }

  MemberResult trimmed(MemberResult member) {
    if (member.errors().isEmpty()) {
      return member;
    }
    List<InputError> kept = new ArrayList<>();
    Set<Kind> met = new LinkedHashSet<>();
    for (InputError error : member.errors()) {
      String key = error.field() + PARTICULARS.matcher(error.message()).replaceAll("");
      Kind kind =
          kinds.computeIfAbsent(
              kinds.size() < Limits.ERRORS || kinds.containsKey(key) ? key : "",
              any -> new Kind(error));
      met.add(kind);
      if (kind.errors == 0 || (kind.errors < MOST_OF_A_KIND && listed < Limits.ERRORS)) {
        kind.errors++;
        listed++;
        kept.add(error);
      } else {
        kind.cut = true;
      }
    }
    met.forEach(kind -> kind.members++);
    return kept.size() == member.errors().size()
        ? member
        : MemberResult.invalid(
            member.id(), member.type(), kept.isEmpty() ? met.iterator().next().pointer : kept);
  }

  List<String> notices() {
    return kinds.values().stream()
        .filter(kind -> kind.cut)
        .map(
            kind ->
                String.format(
                    Locale.ROOT,
                    "%s is refused in the same way in %,d members, and only the first errors are listed. At %s: %s.%s",
                    kind.first.field(),
                    kind.members,
                    kind.first.place(),
                    kind.first.message(),
                    kind.first.message().contains("(the range is")
                        ? " If the whole column is in another unit, give that in its heading, in square brackets."
                        : ""))
        .toList();
  }
}
