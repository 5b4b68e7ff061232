package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Operator;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Working;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.InputError;
import org.clausecheck.result.Status;
import org.clausecheck.tables.Check;
import org.jspecify.annotations.Nullable;

/** The worst outcome of each of a member's checks so far, with its errors and notes. */
final class Tally {
  private static final int MOST_ERRORS = 100;

  private final String place;
  private final boolean withWorking;
  private final CheckResult[] worst;
  private final CaseInput[] worstCase;
  private final Set<InputError> errors = new LinkedHashSet<>();
  private final Notes notes = new Notes();

  Tally(int checks, String place, boolean withWorking) {
    this.place = place;
    this.withWorking = withWorking;
    this.worst = new CheckResult[checks];
    this.worstCase = new CaseInput[checks];
  }

  boolean isValid() {
    return errors.isEmpty();
  }

  Collection<InputError> errors() {
    return errors;
  }

  Notes notes() {
    return notes;
  }

  /** Each check in its worst case. Complete once a load case has been worked. */
  List<CheckResult> checks() {
    return List.of(worst);
  }

  /** The load case in which a check is at its worst. */
  CaseInput worstCase(Check check) {
    return worstCase[check.index()];
  }

  void refuse(InputError error) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(error);
    }
  }

  void refuse(String field, String message, String caseId) {
    refuse(new InputError(field, message, caseId, place));
  }

  void refuse(OutOfTable outside) {
    refuse(outside.field(), String.valueOf(outside.getMessage()), "");
  }

  /** Works a ruling out and keeps it if it is the worst so far. Returns what it rested on. */
  long judge(Ruling ruling, Frame frame, CaseInput loadCase, Sheet sheet) {
    Expr requirement = ruling.requirement();
    Expr demanded = ruling.demand();
    Expr available = ruling.capacity();
    double demand = Double.NaN;
    double capacity = Double.NaN;
    double holds = Double.NaN;
    double severity = -1;
    frame.takeTouched();
    if (demanded != null && available != null) {
      // The left side first: where it is the input that is missing, the limit is not relied on.
      if (!Double.isNaN(requireNonNull(requirement).parts().get(0).value(frame))) {
        demand = demanded.value(frame);
        capacity = available.value(frame);
      }
      if (!Double.isNaN(demand) && !Double.isNaN(capacity)) {
        holds = capacity > 0 && Operator.atMost(demand, capacity) ? 1 : 0;
        severity = CheckResult.severity(demand, capacity);
      }
    } else if (requirement != null) {
      holds = requirement.value(frame);
    }
    long restsOn = frame.takeTouched();
    boolean wantsInput = Double.isNaN(holds) && (restsOn & (Frame.MISSING | Frame.UNDEFINED)) != 0;
    Status status =
        requirement == null
            ? ruling.otherwise()
            : holds == 1 ? Status.PASS : wantsInput ? Status.NOT_CHECKED : Status.FAIL;
    int index = ruling.check().index();
    if (isWorse(status, severity, loadCase.id(), worst[index])) {
      CheckResult.Comparison comparison =
          severity < 0 ? null : new CheckResult.Comparison(demand, capacity, ruling.unit());
      worst[index] =
          requirement != null && Double.isNaN(holds)
              ? undecided(ruling, status, frame.inquire(requirement), loadCase, sheet)
              : new CheckResult(
                  ruling.check(),
                  ruling.citation(),
                  status,
                  loadCase.id(),
                  requirement,
                  comparison,
                  status == Status.PASS ? "" : ruling.reason().show(frame),
                  ruling.needs(),
                  ruling.origin(),
                  withWorking && requirement != null ? Working.of(requirement, frame, 1) : null);
      worstCase[index] = loadCase;
    }
    return restsOn;
  }

  private static CheckResult undecided(
      Ruling ruling, Status status, Frame.Inquiry why, CaseInput loadCase, Sheet sheet) {
    String reason =
        status != Status.FAIL
            ? ""
            : (why.culprits().isEmpty() ? "the requirement" : why.culprits().get(0).name())
                + " has no finite value";
    List<String> needs =
        status == Status.FAIL
            ? List.of()
            : why.needs().isEmpty() ? sheet.wanting() : List.copyOf(why.needs());
    return new CheckResult(
        ruling.check(),
        ruling.citation(),
        status,
        loadCase.id(),
        ruling.requirement(),
        null,
        reason,
        needs,
        ruling.origin(),
        null);
  }

  private static boolean isWorse(
      Status status, double severity, String caseId, @Nullable CheckResult kept) {
    if (kept == null || status != kept.status()) {
      return kept == null || status.compareTo(kept.status()) < 0;
    }
    return severity != kept.severity()
        ? severity > kept.severity()
        : caseId.compareTo(kept.loadCase()) < 0;
  }
}
