package org.clausecheck.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Claim;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Gap;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Symbol;

/** How results are put into words and digits, the same in every format. */
final class Display {
  /** Stands in every report that a person reads. */
  static final String RESPONSIBILITY =
      "These results support the responsible engineer's judgement. They do not replace it.";

  /** Says what a switch is, beside its check. */
  static final String SWITCH =
      "a switch: the reinforcement is checked too, so this does not govern";

  private static final int DECIMALS = 3;
  private static final int DIGITS = 5;

  private Display() {}

  /** Three decimals, or as many more as it takes for a failure to read as more than 1. */
  static String utilisation(CheckResult check) {
    if (check.utilisation().isEmpty()) {
      return "";
    }
    BigDecimal exact = BigDecimal.valueOf(check.utilisation().getAsDouble());
    BigDecimal shown = exact.setScale(DECIMALS, RoundingMode.HALF_UP);
    while (check.status() == Status.FAIL
        && shown.compareTo(BigDecimal.ONE) <= 0
        && shown.scale() < exact.scale()) {
      shown = exact.setScale(shown.scale() + 1, RoundingMode.HALF_UP);
    }
    return shown.toPlainString();
  }

  static String demand(CheckResult check) {
    CheckResult.Comparison sides = check.comparison();
    return sides == null ? "" : sides.unit().show(sides.demand(), DIGITS);
  }

  static String capacity(CheckResult check) {
    CheckResult.Comparison sides = check.comparison();
    return sides == null ? "" : sides.unit().show(sides.capacity(), DIGITS);
  }

  /** A number for a program: short, but never so short that a failure reads as 1. */
  static BigDecimal number(double value) {
    return Numbers.rounded(value, Numbers.ALL_DIGITS);
  }

  /** The standard without its year, as in EN 1992-1-1. */
  static String standard(Citation citation) {
    return citation.standard().replaceFirst(":\\d{4}$", "");
  }

  /** The standard and the clause. */
  static String citation(Citation citation) {
    return (standard(citation) + " " + citation.clause()).strip();
  }

  static String words(Enum<?> constant) {
    return Words.spelling(constant).replace('-', ' ');
  }

  /** What stands after a verdict that speaks of some clauses only; else nothing. */
  static String within(List<String> scope) {
    return scope.isEmpty() ? "" : " within " + String.join(", ", scope);
  }

  /** One sentence on a member: what it lacks if it is incomplete, else what governs it. */
  static String headline(MemberResult member) {
    return member.gaps().isEmpty() ? governing(member) : gaps(member.gaps());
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

  /** Pass or fail, for a check that was made. */
  static String status(CheckResult check) {
    return check.status() == Status.FAIL
        ? "FAIL"
        : check.footing() == Footing.SWITCH ? "switch" : "pass";
  }

  private static String governing(MemberResult member) {
    CheckResult check = member.governing();
    if (check == null) {
      return switch (member.verdict()) {
        case INVALID -> "its input was refused";
        case PASS -> "its checks hold, and none is of a resistance";
        default -> "no resistance could be checked";
      };
    }
    String utilisation = utilisation(check);
    return "%s %s %s%s, case %s"
        .formatted(
            check.citation().clause(),
            check.check().title(),
            check.status() == Status.FAIL ? "fails" : "governs",
            utilisation.isEmpty() ? "" : " at " + utilisation,
            check.loadCase());
  }

  /** The counts by verdict, and of the checks that were not made. */
  static String counts(Result result) {
    return Arrays.stream(Verdict.values())
            .filter(verdict -> result.count(verdict) > 0)
            .map(verdict -> result.count(verdict) + " " + words(verdict))
            .collect(joining(", ", count(result.members().size(), "member") + ": ", "; "))
        + count(result.notChecked(), "check")
        + " not checked";
  }

  /** What a result was made with, by label. */
  static Map<String, String> particulars(Result result) {
    Map<String, String> particulars = new LinkedHashMap<>();
    particulars.put(
        "Verdict",
        words(result.verdict())
            + within(result.scope())
            + (result.strict() ? " (strict)" : "")
            + ". "
            + counts(result));
    particulars.put("Annex", result.annex().id() + ", " + result.annex().title());
    particulars.put("Edition", result.annex().edition());
    particulars.put(
        "Overridden", result.overrides().isEmpty() ? "nothing" : assignments(result.overrides()));
    String assumed =
        result.members().stream()
            .flatMap(member -> member.assumed().stream())
            .distinct()
            .collect(joining(", "));
    particulars.put(
        "Assumed",
        assumed.isEmpty()
            ? "nothing"
            : assumed + ": taken as recommended, since the annex's own values are not known");
    particulars.put("Program", "Clausecheck " + result.version());
    particulars.put("Input", result.inputFingerprint());
    particulars.put("Rules", result.rulesFingerprint());
    return particulars;
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String origin(Origin origin) {
    return "%s, %s: %s%s"
        .formatted(
            origin.annex(),
            words(origin.provenance()),
            origin.source(),
            origin.note().isEmpty() ? "" : ". " + origin.note());
  }

  static String error(InputError error) {
    return error.field()
        + (error.loadCase().isEmpty() ? "" : " (case " + error.loadCase() + ")")
        + ": "
        + error.message()
        + (error.place().isEmpty() ? "" : " [" + error.place() + "]");
  }

  static String note(Note note) {
    return (note.citation().clause().isEmpty() ? "" : note.citation().clause() + ": ")
        + note.text()
        + (note.loadCase().isEmpty() ? "" : " (case " + note.loadCase() + ")");
  }

  static String assignments(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(joining("; "));
  }

  static String names(List<CheckResult> checks) {
    return checks.stream()
        .map(
            check ->
                check.citation().clause()
                    + " "
                    + check.check().title()
                    + (check.isWanting() ? " (required)" : ""))
        .collect(joining(", "));
  }

  /** Whether a claim agrees and, if not, by how much and on which side it differs. */
  static String finding(Claim claim) {
    if (claim.status() != Claim.Agreement.DIFFERS) {
      return words(claim.status());
    }
    return "differs"
        + (Double.isNaN(claim.difference())
            ? ""
            : String.format(Locale.ROOT, " by %+.1f %%", 100 * claim.difference()))
        + claim
            .unsafe()
            .map(unsafe -> unsafe ? ", on the unsafe side" : ", on the safe side")
            .orElse("");
  }

  static String claim(Claim claim) {
    Symbol symbol = claim.symbol();
    return "%s = %s against our %s in case %s: %s"
        .formatted(
            symbol,
            symbol.show(claim.claimed()),
            symbol.show(claim.computed()),
            claim.loadCase(),
            finding(claim));
  }

  /** The remedies in words; none where none were sought. */
  static List<String> remedies(MemberResult member) {
    return member
        .remedies()
        .map(
            found ->
                found.isEmpty()
                    ? List.of("no single change that was tried makes it pass")
                    : found.stream()
                        .map(
                            remedy ->
                                remedy.text()
                                    + (remedy.verdict() == Verdict.PASS
                                        ? ""
                                        : " (then " + words(remedy.verdict()) + ")"))
                        .toList())
        .orElse(List.of());
  }

  /** The checks that were not made, in groups that lack the same thing. */
  static Map<String, List<CheckResult>> notChecked(MemberResult member) {
    return member.checks().stream()
        .filter(check -> check.status() == Status.NOT_CHECKED)
        .collect(Collectors.groupingBy(Display::lack, LinkedHashMap::new, Collectors.toList()));
  }

  /** Why a check has its status, if there is anything to say. */
  static String explanation(CheckResult check) {
    return check.status() == Status.NOT_CHECKED ? lack(check) : check.reason();
  }

  private static String lack(CheckResult check) {
    String needs = "needs " + String.join(", ", check.needs());
    return check.needs().isEmpty()
        ? check.reason()
        : check.reason().isEmpty() ? needs : needs + " (" + check.reason() + ")";
  }
}
