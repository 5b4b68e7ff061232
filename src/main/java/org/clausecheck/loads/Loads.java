package org.clausecheck.loads;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Verifier;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Parser;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;

/** What a derivation works with: a member's own values, and the means to make load cases of it. */
final class Loads {
  private final Verifier verifier;
  private MemberInput member;
  private final Evaluator evaluator;
  private final Map<String, Expr> parsed = new HashMap<>();

  /** The slots of the defaults and annex values that it reads are marked in {@code used}. */
  Loads(Verifier verifier, MemberInput member, BitSet used) {
    CaseInput blank = new CaseInput("", CaseInput.noActions(member.type()), Map.of(), List.of());
    this.verifier = verifier;
    this.member = member;
    this.evaluator = new Evaluator(verifier.procedure(member.type()), member, blank, used);
    evaluator.begin(blank);
  }

  Verifier verifier() {
    return verifier;
  }

  MemberInput member() {
    return member;
  }

  /** Takes the member as it is known once all its cases have been seen. */
  void flagged(MemberInput known) {
    member = known;
  }

  MemberType type() {
    return member.type();
  }

  Symbol symbol(String name) {
    return type().symbols().variable(name);
  }

  /**
   * What is wrong with the member's own fields, leaving aside all that the derivation will supply.
   */
  List<InputError> screen() {
    return verifier.inputErrors(member, evaluator).stream()
        .filter(
            error ->
                type().actionIndex(error.field()) < 0
                    && (type().analysis().isEmpty() || type().offers(error.field())))
        .toList();
  }

  /** A value of the member; NaN if it has none. */
  double number(String name) {
    return type().symbols().find(name).map(evaluator::read).orElse(Double.NaN);
  }

  /** The value of a formula of the member's own values. */
  double value(String formula) {
    return parse(formula).value(evaluator);
  }

  private Expr parse(String formula) {
    return parsed.computeIfAbsent(formula, key -> Parser.number(key, type().symbols()));
  }

  /** The items of a list; none if it is not given. */
  double[] items(String name) {
    return type().symbols().find(name).map(evaluator::items).orElse(new double[0]);
  }

  /** Works a case lightly, for a few of its values. */
  ToDoubleFunction<String> worked(CaseInput loadCase) {
    Evaluator worked = verifier.work(member, loadCase);
    return name -> worked.read(symbol(name));
  }

  Draft draft(String id) {
    return new Draft(id);
  }

  /** A value that the analysis found, for an overview. */
  static Value found(String name, String meaning, Unit unit, double value) {
    return new Value(
        Symbol.standalone(name, meaning, unit),
        value,
        List.of(),
        "",
        new Definition(
            Expr.Literal.of(value),
            Definition.Basis.ANALYSIS,
            new Citation("", ""),
            Place.whole(name),
            null),
        null);
  }

  /** One load case in the making. */
  final class Draft {
    private final String id;
    private final double[] actions = CaseInput.noActions(type());
    private final Map<Symbol, Definition> definitions = new HashMap<>();

    private Draft(String id) {
      this.id = id;
    }

    Draft formula(String name, String text, Citation citation) {
      return define(name, parse(text), citation);
    }

    Draft formula(String name, String text) {
      return formula(name, text, symbol(name).meaning().citation());
    }

    Draft number(String name, double value) {
      return define(
          name, new Expr.Literal(value, Numbers.plain(value)), symbol(name).meaning().citation());
    }

    Draft situation(String word) {
      actions[type().actionIndex(MemberType.SITUATION)] =
          symbol(MemberType.SITUATION).words().indexOf(word);
      return this;
    }

    private Draft define(String name, Expr formula, Citation citation) {
      definitions.put(
          symbol(name),
          new Definition(formula, Definition.Basis.ANALYSIS, citation, Place.whole(id), null));
      if (type().actionIndex(name) >= 0) {
        actions[type().actionIndex(name)] = CaseInput.DERIVED;
      }
      return this;
    }

    /** The case, for the member as it is at this place: in this zone, or at this column. */
    CaseInput build(MemberInput there) {
      return new CaseInput(id, actions, Map.copyOf(definitions), there);
    }
  }
}
