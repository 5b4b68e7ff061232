package org.clausecheck.engine;

import org.clausecheck.rulebook.Verb;

/**
 * All that a rule can ask and say. Formulas are text in the language of docs/formulas.md, and each
 * argument must be a string literal, so that it can be checked when the rules are loaded.
 *
 * <p>Rules fire in rounds. A round's conditions see the values that earlier rounds have defined.
 * Everything that is said is worked out only afterwards, so the order of firing never matters.
 */
public abstract sealed class Calculation permits Member, LoadCase, Finding {
  private final Hearing hearing;

  Calculation(Hearing hearing) {
    this.hearing = hearing;
  }

  /** The member type, such as {@code beam}. */
  public final String getType() {
    return hearing.typeName();
  }

  /** Whether the user gave this input. */
  public final boolean given(String field) {
    return hearing.given(field);
  }

  /** Whether the user left this input out. */
  public final boolean missing(String field) {
    return !hearing.given(field);
  }

  /**
   * Whether a condition is known to be true. If an input is missing, neither it nor its opposite
   * holds.
   */
  public final boolean holds(String condition) {
    return hearing.holds(condition);
  }

  /** Defines a value. */
  public final void let(String symbol, String formula) {
    hearing.hear(Verb.LET, symbol, formula, "");
  }

  /**
   * States a check. {@code demand <= capacity} and {@code provided >= required} give a utilisation.
   */
  public final void require(String check, String requirement) {
    hearing.hear(Verb.REQUIRE, check, requirement, "");
  }

  /** States a check, with the explanation to give if it fails. */
  public final void require(String check, String requirement, String ifFailed) {
    hearing.hear(Verb.REQUIRE, check, requirement, ifFailed);
  }

  /**
   * States a check that only decides whether reinforcement is needed, where that is checked too. It
   * never governs; where it does not hold it does not apply, for the reason given.
   */
  public final void requireAsSwitch(String check, String requirement, String otherwise) {
    hearing.hear(Verb.REQUIRE_AS_SWITCH, check, requirement, otherwise);
  }

  /** Says why checks, separated by commas, do not apply. */
  public final void notApplicable(String checks, String reason) {
    hearing.hear(Verb.NOT_APPLICABLE, checks, reason, "");
  }

  /** Says that checks apply but cannot be made, what they need, and why. */
  public final void notChecked(String checks, String needs, String reason) {
    hearing.hear(Verb.NOT_CHECKED, checks, needs, reason);
  }

  /** Adds a {@link Finding}, on which the rules of the next round can act. */
  public final void find(String that) {
    hearing.hear(Verb.FIND, that, "", "");
  }

  /** Tells the reader something. A {@code {symbol}} in the text is shown with its unit. */
  public final void note(String text) {
    hearing.hear(Verb.NOTE, text, "", "");
  }

  /** Adds a note for each term of a {@code sum_of} that is not zero. */
  public final void noteEach(String sum, String text) {
    hearing.hear(Verb.NOTE_EACH, sum, text, "");
  }

  /** Refuses the member, for input that cannot be. */
  public final void refuse(String field, String because) {
    hearing.hear(Verb.REFUSE, field, because, "");
  }
}
