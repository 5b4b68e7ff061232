package org.clausecheck.engine;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.member.CaseInput;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.InputError;
import org.clausecheck.rulebook.Ruling;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Origin;

/** The worst outcome of each of a member's checks so far, with its errors and notes. */
final class Tally {
  static final int MOST_ERRORS = 100;

  private final int mostErrors;

  private final String place;
  private final boolean withWorking;
  private final CheckResult[] worst;
  private final CaseInput[] worstCase;
  private final Set<InputError> errors = new LinkedHashSet<>();
  private final Set<Origin> unconfirmed = new HashSet<>();
  private final Notes notes = new Notes();
  private final Unanswered unanswered = new Unanswered();

  Tally(int checks, String place, boolean withWorking) {
    this(checks, place, withWorking, MOST_ERRORS);
  }

  Tally(int checks, String place, boolean withWorking, int mostErrors) {
    this.mostErrors = mostErrors;
    this.place = place;
    this.withWorking = withWorking;
    this.worst = new CheckResult[checks];
    this.worstCase = new CaseInput[checks];
  }

  boolean isValid() {
    return errors.isEmpty();
  }

  boolean isFull() {
    return errors.size() >= mostErrors;
  }

  Collection<InputError> errors() {
    return errors;
  }

  /** The rules from memory or from our own reading by which a check was made. */
  Set<Origin> unconfirmed() {
    return unconfirmed;
  }

  Notes notes() {
    return notes;
  }

  Unanswered unanswered() {
    return unanswered;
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
    if (!isFull()) {
      errors.add(error);
    }
  }

  void refuse(String field, String message, String caseId) {
    refuse(new InputError(field, message, caseId, place));
  }

  void refuse(OutOfTable outside) {
    refuse(outside.field(), String.valueOf(outside.getMessage()), "");
  }

  /** Works a ruling out, and keeps it if it is the worst so far. */
  Outcome judge(
      Ruling ruling, Evaluator evaluator, CaseInput loadCase, Supplier<List<String>> wanting) {
    Outcome outcome = Outcome.of(ruling, evaluator);
    int index = ruling.check().index();
    Origin origin = ruling.origin();
    if (origin != null && origin.isUnconfirmed() && outcome.wasMade()) {
      unconfirmed.add(origin);
    }
    if (outcome.isWorseThan(worst[index], loadCase.id())) {
      worst[index] = outcome.result(ruling, evaluator, loadCase.id(), wanting, withWorking);
      worstCase[index] = loadCase;
    }
    return outcome;
  }
}
