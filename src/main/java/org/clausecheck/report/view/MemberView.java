package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Gap;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Check;

/** One member's result in words, with its checks sorted as readers meet them. */
public record MemberView(MemberResult member) {
  public String id() {
    return member.id();
  }

  public String type() {
    return member.type();
  }

  /** What stands before the last slash of its id, as in Story3/B7; else empty. */
  public String storey() {
    return id().substring(0, Math.max(id().lastIndexOf('/'), 0));
  }

  /**
   * Of a group of checks, the one that comes nearest to failing. A summary knows only the failed
   * ones.
   */
  public Optional<CheckView> worstOf(String family) {
    return (member.checks().isEmpty() ? member.brief().failed() : member.checks())
        .stream()
            .filter(
                check ->
                    check.wasMade()
                        && check.footing() != Footing.SWITCH
                        && CheckFamily.of(check.check()).equals(family))
            .min(
                Comparator.comparing(CheckResult::status)
                    .thenComparingDouble(check -> -check.severity()))
            .map(CheckView::new);
  }

  /**
   * To follow the governing check, since a failed detailing check may be further over its limit.
   */
  public String furtherFailures() {
    List<CheckResult> failed = member.brief().failed();
    if (failed.size() < 2) {
      return "";
    }
    String worst =
        new CheckView(Collections.max(failed, Comparator.comparingDouble(CheckResult::severity)))
            .utilisation();
    return " (%d checks fail%s)"
        .formatted(failed.size(), worst.isEmpty() ? "" : ", up to " + worst);
  }

  /** Its size and concrete, as far as it has them. */
  public String section() {
    Map<String, String> fields = new HashMap<>(member.brief().fields());
    String size =
        Stream.of("b_w", "b", "D", "c_1", "c_2", "t", "h")
            .filter(fields::containsKey)
            .map(key -> fields.getOrDefault(key, "").replace(" mm", ""))
            .collect(joining("×"));
    return (size + " " + fields.getOrDefault("concrete", "")).strip();
  }

  /** A check's load case, less the storey, which the id has told. */
  public String caseOf(CheckView check) {
    return storey().isEmpty() || !check.loadCase().startsWith(storey() + " / ")
        ? check.loadCase()
        : check.loadCase().substring(storey().length() + 3);
  }

  public Verdict verdict() {
    return member.verdict();
  }

  public Optional<CheckView> governing() {
    return Optional.ofNullable(member.governing()).map(CheckView::new);
  }

  public List<CheckView> checks() {
    return member.checks().stream().map(CheckView::new).toList();
  }

  /** The checks that passed or failed. */
  public List<CheckView> made() {
    return checks().stream().filter(view -> view.check().wasMade()).toList();
  }

  /** The checks that were not made, in groups that lack the same thing. */
  public List<CheckGroup> notChecked() {
    return groups(Status.NOT_CHECKED);
  }

  public List<CheckGroup> notApplicable() {
    return groups(Status.NOT_APPLICABLE);
  }

  private List<CheckGroup> groups(Status status) {
    return checks().stream()
        .filter(view -> view.status() == status)
        .collect(
            Collectors.groupingBy(CheckView::explanation, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> new CheckGroup(group.getKey(), group.getValue()))
        .toList();
  }

  public List<String> errors() {
    return member.errors().stream().map(MemberView::error).toList();
  }

  public List<String> notes() {
    return member.notes().stream().map(MemberView::note).toList();
  }

  public List<ClaimView> claims() {
    return member.claims().stream().map(ClaimView::new).toList();
  }

  public String defaults() {
    return Phrases.assignments(member.defaults());
  }

  public String assumed() {
    return String.join(", ", member.assumed());
  }

  public List<String> unconfirmed() {
    return Phrases.unconfirmed(member.brief().unconfirmed().stream());
  }

  /** Why it was refused or is incomplete; else nothing. */
  public String hindrance() {
    return member.gaps().isEmpty() ? String.join("; ", errors()) : headline();
  }

  /** One sentence on a member: what it lacks if it is incomplete, else what governs it. */
  public String headline() {
    return member.gaps().isEmpty() ? governs() : gaps(member.gaps());
  }

  /**
   * Names every unanswered action and every input that is needed, so that one round closes them
   * all.
   */
  private static String gaps(List<Gap> gaps) {
    List<String> actions =
        gaps.stream().map(Gap::action).filter(action -> !action.isEmpty()).toList();
    List<Check> checks = gaps.stream().map(Gap::check).filter(Objects::nonNull).toList();
    String subject =
        !actions.isEmpty()
            ? String.join(", ", actions) + (actions.size() == 1 ? " is" : " are") + " not answered"
            : checks.isEmpty()
                ? "no design case was checked"
                : checks.get(0).citation().clause()
                    + " "
                    + checks.get(0).title()
                    + (checks.size() == 1 ? " is" : " and " + (checks.size() - 1) + " more are")
                    + " not checked";
    String needs =
        gaps.stream().flatMap(gap -> gap.needs().stream()).distinct().collect(joining(", "));
    String reasons =
        gaps.stream()
            .filter(
                gap ->
                    gap.check() == null
                        || gap.needs().stream().allMatch(need -> need.contains(" ")))
            .map(Gap::reason)
            .filter(reason -> !reason.isEmpty())
            .distinct()
            .collect(joining("; "));
    return subject
        + ": "
        + (needs.isEmpty()
            ? reasons
            : "needs " + needs + (reasons.isEmpty() ? "" : " (" + reasons + ")"));
  }

  private String governs() {
    CheckResult check = member.governing();
    if (check == null) {
      return switch (member.verdict()) {
        case INVALID -> "its input was refused";
        case PASS -> "its checks hold, and none is of a resistance";
        default -> "no resistance could be checked";
      };
    }
    String utilisation = new CheckView(check).utilisation();
    return "%s %s %s%s, case %s"
        .formatted(
            check.citation().clause(),
            check.check().title(),
            check.status() == Status.FAIL ? "fails" : "governs",
            utilisation.isEmpty() ? "" : " at " + utilisation,
            check.loadCase());
  }

  /** The remedies in words; none where none were sought. */
  public List<String> remedies() {
    return member
        .remedies()
        .map(
            found ->
                found.isEmpty()
                    ? List.of(
                        "no change that was tried, of its reinforcement, size or materials, makes it pass")
                    : found.stream()
                        .map(
                            remedy ->
                                remedy.text()
                                    + (remedy.verdict() == Verdict.PASS
                                        ? ""
                                        : " (then " + Phrases.words(remedy.verdict()) + ")"))
                        .toList())
        .orElse(List.of());
  }

  private static String error(InputError error) {
    return error.field()
        + (error.loadCase().isEmpty() ? "" : " (case " + error.loadCase() + ")")
        + ": "
        + error.message()
        + (error.place().isEmpty() ? "" : " [" + error.place() + "]");
  }

  private static String note(Note note) {
    return (note.citation().clause().isEmpty() ? "" : note.citation().clause() + ": ")
        + note.text()
        + (note.loadCase().isEmpty() ? "" : " (case " + note.loadCase() + ")");
  }
}
