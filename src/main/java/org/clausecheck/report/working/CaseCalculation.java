package org.clausecheck.report.working;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Operator;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.FindingView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Status;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;

/**
 * The working of one load case, check by check: the lines that lead to each, then its comparison. A
 * line stands once, under the first check that needs it.
 */
public final class CaseCalculation {
  static final int DIGITS = 4;

  /** How many checks are worked where a member has only a page or two. */
  public static final int MOST_FAILURES = 3;

  private static final List<String> THOUSANDS = List.of("10³", "10⁶", "10⁹", "10¹²");

  /** A value that is given, or a constant. The source is a number in {@link #sources}, or empty. */
  public record Datum(Symbol symbol, String value, String source) {}

  /** A value with its formula and the same in numbers, as far as these say more than the value. */
  public record Line(Datum result, String clause, List<Expr> steps, List<Aside> asides) {}

  /**
   * A check. Its steps are the requirement, and that in numbers where a side is more than a name.
   */
  public record Part(CheckView check, List<Line> lines, List<Expr> steps, String comparison) {
    public String remark() {
      return switch (check.check().footing()) {
        case WORSE_BOUND -> "at the worse bound of an input that is missing";
        case BETTER_BOUND -> "even at the better bound of an input that is missing";
        default -> check.remark();
      };
    }
  }

  private final CaseResult worked;
  private final PlainFormulas formulas;
  private final Set<Symbol> written = new HashSet<>();
  private final List<Datum> data = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();

  /** Of the checks of this case that are wanted. */
  public CaseCalculation(CaseResult worked, Predicate<CheckResult> wanted) {
    this.worked = worked;
    this.formulas = new PlainFormulas(worked.probe().scope().orElseThrow(), worked.values());
    Map<CheckResult, PlainFormulas.Derivation> checks = new LinkedHashMap<>();
    for (CheckResult check : worked.checks()) {
      Expr requirement = check.requirement();
      if (check.wasMade() && requirement != null && wanted.test(check)) {
        checks.put(check, formulas.derive(requirement));
      }
    }
    // The strain plane and the forces let a reader check an equilibrium on paper, though no check
    // reads them.
    List<Expr> plane =
        worked.values().values().stream()
            .filter(
                value ->
                    value.working() != null && PlainFormulas.holds(value.working().formula(), true))
            .map(value -> formulas.derive(new Expr.Name(value.symbol())).formula())
            .toList();
    checks.forEach((check, derivation) -> parts.add(part(check, derivation, plane)));
  }

  /**
   * The calculations of a member's worked cases: each check in the case in which it is at its
   * worst.
   */
  public static List<CaseCalculation> of(MemberResult member, boolean failuresOnly) {
    List<CheckResult> worst = new ArrayList<>(member.checks());
    if (failuresOnly) {
      worst.retainAll(
          Stream.concat(
                  Stream.ofNullable(member.governing()),
                  FindingView.of(member)
                      .flatMap(finding -> finding.check().stream())
                      .map(CheckView::check))
              .distinct()
              .limit(MOST_FAILURES)
              .toList());
    }
    List<CaseCalculation> all = new ArrayList<>();
    for (CaseResult worked : member.cases()) {
      all.add(
          new CaseCalculation(
              worked,
              check ->
                  worst.removeIf(
                      other ->
                          other.check().equals(check.check())
                              && other.status() == check.status()
                              && other.loadCase().equals(check.loadCase())
                              && !(Math.abs(other.severity() - check.severity())
                                      > 1e-6 * other.severity()
                                  && other.footing() == check.footing()
                                  && check.severity() >= 0))));
    }
    return all;
  }

  private Part part(CheckResult check, PlainFormulas.Derivation derivation, List<Expr> plane) {
    List<Line> lines = new ArrayList<>();
    writeAllBehind(derivation, lines);
    if (lines.stream()
        .flatMap(line -> line.asides().stream())
        .anyMatch(aside -> aside.words().contains("equilibrium"))) {
      plane.stream().flatMap(Symbol::namedIn).forEach(symbol -> write(symbol, lines));
    }
    Expr requirement = derivation.formula();
    boolean bare =
        check.comparison() != null
            && requirement.parts().stream().allMatch(side -> side.parts().isEmpty());
    List<Expr> steps =
        requirement instanceof Expr.Word
            ? List.of()
            : bare
                ? List.of(renamed(requirement))
                : List.of(renamed(requirement), numbers(requirement));
    return new Part(new CheckView(check), lines, steps, comparison(check, requirement));
  }

  /** Both sides with their unit, in as many digits as tell them apart. */
  private static String comparison(CheckResult check, Expr requirement) {
    CheckResult.Comparison sides = check.comparison();
    if (sides == null) {
      return "";
    }
    boolean failed = check.status() == Status.FAIL;
    int digits = DIGITS;
    while (failed
        && digits < Numbers.ALL_DIGITS
        && sides
            .unit()
            .show(sides.demand(), digits)
            .equals(sides.unit().show(sides.capacity(), digits))) {
      digits++;
    }
    String demand = shown(sides.unit(), sides.demand(), digits);
    String capacity = shown(sides.unit(), sides.capacity(), digits);
    return requirement instanceof Expr.Binary binary && binary.operator() == Operator.AT_LEAST
        ? capacity + (failed ? " < " : " ≥ ") + demand
        : demand + (failed ? " > " : " ≤ ") + capacity;
  }

  private static String shown(Unit unit, double value, int digits) {
    return Phrases.raised(unit.show(value, digits));
  }

  private void writeAllBehind(PlainFormulas.Derivation derivation, List<Line> lines) {
    Stream.of(
            derivation.inputs().stream(),
            derivation.asides().stream().map(Aside::subject).filter(Objects::nonNull),
            Stream.of(derivation.formula()))
        .flatMap(formulas -> formulas)
        .flatMap(Symbol::namedIn)
        .toList()
        .forEach(symbol -> write(symbol, lines));
  }

  private void write(Symbol symbol, List<Line> lines) {
    Value value = worked.values().get(symbol.name());
    if (value == null || !written.add(symbol)) {
      return;
    }
    PlainFormulas.Derivation derivation = formulas.of(symbol);
    if (derivation != null) {
      writeAllBehind(derivation, lines);
    }
    Symbol shown = formulas.shown(symbol);
    Datum result = new Datum(shown, shown(symbol.unit(), value.value(), DIGITS), source(value));
    if (derivation == null
        || (derivation.formula() instanceof Expr.Literal && !derivation.found())) {
      data.add(result);
      return;
    }
    Expr formula = derivation.formula();
    List<Expr> steps =
        formula instanceof Expr.Literal
            ? List.of()
            : Symbol.namedIn(formula).findAny().isEmpty()
                ? List.of(formula)
                : List.of(renamed(formula), numbers(formula));
    List<Aside> asides =
        derivation.asides().stream()
            .map(
                aside ->
                    new Aside(
                        aside.words(), aside.subject() == null ? null : renamed(aside.subject())))
            .toList();
    lines.add(
        new Line(result, requireNonNull(value.definition()).citation().clause(), steps, asides));
  }

  /** A recommended value needs no source beyond its clause. */
  private String source(Value value) {
    Origin origin = value.definition() == null ? null : value.definition().origin();
    if (origin == null
        || (origin.annex().startsWith(Annex.RECOMMENDED) && !origin.isUnconfirmed())) {
      return "";
    }
    String source = Phrases.origin(origin);
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return "[" + (sources.indexOf(source) + 1) + "]";
  }

  private Expr renamed(Expr formula) {
    return Folding.replaced(formula, symbol -> new Expr.Name(formulas.shown(symbol)));
  }

  private Expr numbers(Expr formula) {
    return Folding.replaced(
        formula, symbol -> number(formulas.value(new Expr.Name(symbol)), symbol.unit()));
  }

  /**
   * In N and mm; a large one with its power of ten, so that its digits are those of its own line.
   */
  private static Expr number(double value, Unit unit) {
    int thousands =
        unit.isForce()
            ? (int) Math.round(Math.log10(unit.size()) / 3)
            : Math.abs(value) < 1e5
                ? 0
                : Math.min((int) Math.log10(Math.abs(value)) / 3, THOUSANDS.size());
    double scale = Math.pow(1000, thousands);
    Expr digits =
        new Expr.Literal(
            value / scale,
            Numbers.significant(value / scale, DIGITS) + (unit == Unit.DEGREES ? "°" : ""));
    return thousands == 0
        ? digits
        : new Expr.Binary(
            Operator.TIMES, digits, new Expr.Literal(scale, THOUSANDS.get(thousands - 1)));
  }

  public CaseResult worked() {
    return worked;
  }

  /** The inputs and constants that the lines use. */
  public List<Datum> data() {
    return data;
  }

  public List<Part> parts() {
    return parts;
  }

  /** The national sources that it cites, each after its number. */
  public List<String> sources() {
    return IntStream.range(0, sources.size())
        .mapToObj(i -> "[" + (i + 1) + "] " + sources.get(i))
        .toList();
  }
}
