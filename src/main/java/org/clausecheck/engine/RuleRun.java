package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.evaluation.Procedure;
import org.clausecheck.formula.Expr;
import org.clausecheck.member.CaseInput;
import org.clausecheck.result.Status;
import org.clausecheck.rulebook.RuleFault;
import org.clausecheck.rulebook.Ruling;
import org.clausecheck.rulebook.Statement;
import org.clausecheck.rulebook.Verb;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Message;
import org.clausecheck.tables.Provisions;
import org.jspecify.annotations.Nullable;

/**
 * The rules at work on one member, for load cases of one kind. It hears what the rules say and,
 * after each load case, hands the outcomes to the tally.
 */
final class RuleRun {
  private static final Message NO_RULE = Message.plain("no rule could decide it");

  private final Procedure procedure;
  private final String typeName;
  private final Evaluator evaluator;
  private final Tally tally;
  private final InputErrors inputErrors;
  private final Said ofMember = new Said();
  private final Said ofCase = new Said();
  private final List<Calculation> coming = new ArrayList<>();
  private final LoadCase caseFact = new LoadCase(this);

  /** The member's rulings that rest on the load case. The others give one outcome in every case. */
  private final List<Ruling> varying = new ArrayList<>();

  private final Standing constant = new Standing();
  private final Standing standing = new Standing();

  private final Map<Replays, Map<List<String>, Trail>> trails = new IdentityHashMap<>(2);
  private boolean answerLasts;
  private Said hearing = ofMember;
  private String firing = "";
  private CaseInput loadCase;
  private @Nullable String firstId;
  private Replays.@Nullable Recording recording;

  /** The checks that were made, and those that were not checked. */
  private static final class Standing {
    final BitSet made = new BitSet();
    final BitSet unmade = new BitSet();

    void add(Check check, Status status) {
      if (status != Status.NOT_APPLICABLE) {
        (status == Status.NOT_CHECKED ? unmade : made).set(check.index());
      }
    }

    void clear() {
      made.clear();
      unmade.clear();
    }
  }

  /** What has been said about the member, or about the load case in hand. */
  private static final class Said {
    final List<Ruling> rulings = new ArrayList<>();
    final List<Statement.Remark> remarks = new ArrayList<>();
    final BitSet checks = new BitSet();

    /** The inputs for want of which a rule's condition could not be decided. */
    final Set<String> wanting = new LinkedHashSet<>();

    void clear() {
      rulings.clear();
      remarks.clear();
      checks.clear();
      wanting.clear();
    }
  }

  RuleRun(Procedure procedure, Evaluator evaluator, Tally tally, CaseInput first) {
    this.procedure = procedure;
    this.typeName = procedure.type().verifiedAs();
    this.evaluator = evaluator;
    this.tally = tally;
    this.inputErrors = new InputErrors(procedure, evaluator, tally);
    this.loadCase = first;
  }

  /** Verifies one load case. Once the member is refused, further cases are only screened. */
  void work(CaseInput next, RuleSession rules) {
    loadCase = next;
    evaluator.begin(next);
    inputErrors.screen(next.id());
    if (firstId == null && tally.isValid()) {

      procedure
          .provisions()
          .annexChecks()
          .forEach(annexed -> ofMember.checks.set(annexed.check().index()));
      procedure.outsideScope().forEach(this::take);
      fire(new Member(this), rules);
    }
    if (tally.isValid()) {
      hearing = ofCase;
      ofCase.clear();
      fire(caseFact, rules);
    }
    if (tally.isValid()) {
      conclude();
    }
  }

  private void fire(Calculation start, RuleSession rules) {
    coming.add(start);
    while (!coming.isEmpty() && tally.isValid()) {
      rules.fire(coming, this);
    }
    coming.clear();
  }

  private void conclude() {
    // Among equal outcomes the case with the first id is reported, whatever the order of the cases.
    boolean leads = firstId == null || loadCase.id().compareTo(firstId) < 0;
    standing.clear();
    if (leads) {
      firstId = loadCase.id();
      varying.clear();
      constant.clear();
      for (Ruling ruling : ofMember.rulings) {
        Outcome outcome = judge(ruling);
        if ((outcome.restsOn() & (Evaluator.CASE | Evaluator.UNDEFINED)) != 0
            || !procedure.unknown(ruling.check()).isEmpty()) {
          varying.add(ruling);
        } else {
          constant.add(ruling.check(), outcome.status());
        }
      }
    } else {
      standing.made.or(constant.made);
      standing.unmade.or(constant.unmade);
      varying.forEach(this::judge);
    }
    ofCase.rulings.forEach(this::judge);
    procedure.provisions().annexChecks().forEach(this::judge);
    judgeSilence();
    tally.unanswered().offer(procedure, evaluator, loadCase, standing.made, standing.unmade);
    ofMember.remarks.forEach(remark -> tally.notes().offer(remark, evaluator, loadCase.id(), true));
    ofCase.remarks.forEach(remark -> tally.notes().offer(remark, evaluator, loadCase.id(), false));
  }

  private Outcome judge(Ruling ruling) {
    Outcome outcome = tally.judge(asFarAsKnown(ruling), evaluator, loadCase, this);
    standing.add(ruling.check(), outcome.status());
    return outcome;
  }

  /** A check that would be made on values which the annex declares unknown is not checked. */
  private Ruling asFarAsKnown(Ruling ruling) {
    for (Provisions.UnknownClause unknown : procedure.unknown(ruling.check())) {
      if (unknown.when().value(evaluator) != 0 && Outcome.of(ruling, evaluator).wasMade()) {
        String reason =
            "the values of annex %s for %s are not known"
                .formatted(unknown.origin().annex(), unknown.clause());
        tally.unanswered().lacks("clause " + unknown.clause(), loadCase.id(), reason);
        return Ruling.stating(
            ruling.check(),
            Status.NOT_CHECKED,
            Message.plain(reason),
            List.of("the national values"),
            unknown.origin());
      }
    }
    return ruling;
  }

  private void judge(Provisions.AnnexCheck annexed) {
    Check check = annexed.check();
    Expr requirement = annexed.requirement();
    if (procedure.isOutsideScope(check)) {
      return;
    }
    double applies = annexed.when().value(evaluator);
    judge(
        requirement == null || applies == 0
            ? Ruling.stating(
                check, Status.NOT_APPLICABLE, annexed.reason(), List.of(), annexed.origin())
            : Ruling.requiring(
                check,
                check.citation(),
                applies == 1 ? requirement : annexed.when(),
                Message.plain(""),
                annexed.origin()));
  }

  /** A check on which no rule spoke is not checked. */
  private void judgeSilence() {
    List<Check> checks = procedure.provisions().checks();
    for (int i = ofMember.checks.nextClearBit(0);
        i < checks.size();
        i = ofMember.checks.nextClearBit(i + 1)) {
      if (!ofCase.checks.get(i)) {
        judge(Ruling.stating(checks.get(i), Status.NOT_CHECKED, NO_RULE, wanting(), null));
      }
    }
  }

  /** The inputs for want of which some rule could not be decided. */
  List<String> wanting() {
    return Stream.concat(ofMember.wanting.stream(), ofCase.wanting.stream()).distinct().toList();
  }

  String typeName() {
    return typeName;
  }

  /** Names the rule whose consequence is about to run, and tells whether it may. */
  boolean firing(String rule) {
    firing = rule;
    return answer(Replays.About.FIRES, rule, !procedure.parsedRules().leavesOut(rule));
  }

  /** Has all that is asked and said recorded, or no longer. */
  void record(Replays.@Nullable Recording into) {
    recording = into;
  }

  private boolean answer(Replays.About about, String text, boolean answer) {
    answerLasts = true;
    if (recording != null) {
      recording.answered(about, text, answer);
    }
    return answer;
  }

  boolean given(String field) {
    if (procedure.parsedRules().neverAsks(field)) {
      return answer(Replays.About.GIVEN, field, false);
    }
    evaluator.takeTouched();
    boolean given = evaluator.given(procedure.parsedRules().input(field));
    requireFit(field, evaluator.takeTouched());
    return answer(Replays.About.GIVEN, field, given);
  }

  boolean holds(String text) {
    if (procedure.parsedRules().neverAsks(text)) {
      return answer(Replays.About.HOLDS, text, false);
    }
    Expr condition = procedure.parsedRules().condition(text);
    evaluator.takeTouched();
    double holds = evaluator.value(condition);
    long restsOn = evaluator.takeTouched();
    requireFit(text, restsOn);
    if (evaluator.bounds().touch(restsOn)) {
      holds = evaluator.bounds().agreed(condition);
      hearing.wanting.addAll(Double.isNaN(holds) ? evaluator.bounds().needs(condition) : List.of());
    } else if (Double.isNaN(holds)) {
      Evaluator.Inquiry why = evaluator.inquire(condition);
      if ((restsOn & (Evaluator.MISSING | Evaluator.UNDEFINED)) == 0) {
        String culprit = why.culprits().isEmpty() ? text : why.culprits().get(0).name();
        tally.refuse(
            culprit, "has no finite value, so '" + text + "' cannot be decided", loadCase.id());
      }
      hearing.wanting.addAll(why.needs());
    }
    answer(Replays.About.HOLDS, text, holds == 1);
    answerLasts =
        evaluator.lasts(restsOn) && !evaluator.bounds().touch(restsOn) && !Double.isNaN(holds);
    return holds == 1;
  }

  private void requireFit(String condition, long restsOn) {
    if (hearing == ofMember && (restsOn & Evaluator.CASE) != 0) {
      throw new RuleFault(
          "'" + condition + "' rests on the load case, so it belongs in a LoadCase rule");
    }
  }

  private void take(Ruling ruling) {
    hearing.rulings.add(ruling);
    hearing.checks.set(ruling.check().index());
  }

  void hear(Verb verb, String first, String second, String third) {
    Replays.Call call = new Replays.Call(verb, first, second, third);
    if (recording != null) {
      recording.said(call);
    }
    hear(statement(firing, call));
  }

  Statement statement(String rule, Replays.Call call) {
    return procedure
        .parsedRules()
        .statement(rule, call.verb(), call.first(), call.second(), call.third());
  }

  /** Hears a round as Drools has decided it before. False, with nothing heard, if it has not. */
  boolean replay(Replays replays, List<String> round, Consumer<String> observer) {
    Map<List<String>, Trail> known = trails.computeIfAbsent(replays, key -> new HashMap<>());
    Trail trail = known.get(round);
    if (trail == null) {
      Replays.Step start = replays.start(round);
      if (start == null) {
        return false;
      }
      trail = new Trail(start);
      if (hearing == ofCase) {
        known.put(round, trail);
      }
    }
    return trail.replay(this, observer);
  }

  /** Whether the latest answer will be the same in every load case, and leaves nothing wanting. */
  boolean answerLasts() {
    return answerLasts;
  }

  void hear(Statement statement) {
    if (statement instanceof Statement.Let let) {
      evaluator.define(let.symbol(), let.definition(), hearing == ofMember);
    } else if (statement instanceof Statement.Rulings said) {
      for (Ruling ruling : said.rulings()) {
        if (!procedure.isSwitchedOff(ruling.check())) {
          take(ruling);
        }
      }
    } else if (statement instanceof Statement.Find find) {
      coming.add(new Finding(this, find.that()));
    } else if (statement instanceof Statement.Remark remark) {
      hearing.remarks.add(remark);
    } else if (statement instanceof Statement.Refuse refuse) {
      tally.refuse(
          refuse.field(),
          refuse.because().show(evaluator),
          hearing == ofMember ? "" : loadCase.id());
    }
  }
}
