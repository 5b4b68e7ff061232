package org.clausecheck.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.formula.Variable;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The actions of one load case, in N and mm. A building has millions of these, so they are lean.
 */
public final class CaseInput {
  /** An action that was given, but is unusable. */
  public static final double REFUSED = Double.POSITIVE_INFINITY;

  /** An action whose value comes from the case's own formula. */
  public static final double DERIVED = Double.NEGATIVE_INFINITY;

  /**
   * A force that a table holds, and that was not read.
   *
   * @param action what it would have been; empty if that is not known
   */
  public record Unread(String column, String action, String because) {}

  /**
   * What a table shows about a case besides its actions.
   *
   * @param single whether it is a single load case, and so not known to be factored
   */
  public record Caveats(boolean single, List<Unread> unread) {
    public static final Caveats NONE = new Caveats(false, List.of());
  }

  private final Caveats caveats;
  private final Map<Symbol, Definition> definitions;
  private final @Nullable MemberInput there;
  private final String id;
  private final double[] actions;
  private final Map<Symbol, Double> claims;
  private final List<InputError> errors;

  /**
   * Takes over the array.
   *
   * @param actions in the order of {@link MemberType#actions}; NaN where none was given
   */
  public CaseInput(
      String id, double[] actions, Map<Symbol, Double> claims, List<InputError> errors) {
    this(id, actions, claims, errors, Caveats.NONE);
  }

  /** Takes over the array, as above. */
  public CaseInput(
      String id,
      double[] actions,
      Map<Symbol, Double> claims,
      List<InputError> errors,
      Caveats caveats) {
    this.caveats = caveats;
    this.definitions = Map.of();
    this.there = null;
    this.claims = claims;
    this.id = id;
    this.actions = actions;
    this.errors = errors;
  }

  /** A derived case, for the member as it is at the place that the case stands for. */
  public CaseInput(
      String id, double[] actions, Map<Symbol, Definition> definitions, MemberInput there) {
    this.id = id;
    this.actions = actions;
    this.definitions = definitions;
    this.there = there;
    this.caveats = Caveats.NONE;
    this.claims = Map.of();
    this.errors = List.of();
  }

  /** A copy with one action replaced. */
  public CaseInput with(int action, double value) {
    return new CaseInput(id, with(actions, action, value), claims, errors, caveats);
  }

  /** An array of actions in which none is given yet. */
  public static double[] noActions(MemberType type) {
    double[] actions = new double[type.actions().size()];
    Arrays.fill(actions, Double.NaN);
    return actions;
  }

  /**
   * The cases that two halves of an envelope allow between them: each signed action at either of
   * its extremes, and each other at its greatest.
   */
  public static List<CaseInput> crossed(
      String name, CaseInput one, CaseInput other, MemberType type) {
    List<double[]> mixes = List.of(one.actions.clone());
    for (int i = 0; i < one.actions.length; i++) {
      int action = i;
      if (type.actions().get(i).ignoresSign()) {
        mixes.forEach(mix -> mix[action] = Math.max(one.actions[action], other.actions[action]));
      } else if (Double.compare(one.actions[i], other.actions[i]) != 0) {
        mixes =
            mixes.stream()
                .flatMap(mix -> Stream.of(mix, with(mix, action, other.actions[action])))
                .toList();
      }
    }
    List<CaseInput> cases = new ArrayList<>();
    mixes.forEach(
        mix ->
            cases.add(
                new CaseInput(
                    name + " crossed " + (cases.size() + 1),
                    mix,
                    Map.of(),
                    List.of(),
                    one.caveats)));
    return cases;
  }

  private static double[] with(double[] actions, int action, double value) {
    double[] changed = actions.clone();
    changed[action] = value;
    return changed;
  }

  public String id() {
    return id;
  }

  public Map<Symbol, Double> claims() {
    return claims;
  }

  public Caveats caveats() {
    return caveats;
  }

  public List<InputError> errors() {
    return errors;
  }

  public double action(int index) {
    return actions[index];
  }

  /** The value that was given for an action; NaN if there is none, or it is derived. */
  public double given(int index) {
    return actions[index] == DERIVED ? Double.NaN : actions[index];
  }

  /** Whether it says anything at all. */
  public boolean hasActions() {
    return Arrays.stream(actions).anyMatch(action -> !Double.isNaN(action));
  }

  public @Nullable Definition definition(Variable variable) {
    return there == null ? null : definitions.get(variable);
  }

  /** The member as this case sees it. */
  public MemberInput seen(MemberInput member) {
    return there == null ? member : there;
  }
}
