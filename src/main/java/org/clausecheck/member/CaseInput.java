package org.clausecheck.member;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /**
   * The row of a force table that a case comes from.
   *
   * @param combination the name that its rows along the member share
   * @param name the case's id, less any word for the half of an envelope
   * @param end whether it is at the member's start or end, where the table has no positions
   * @param envelope whether it holds extremes, which need not act together
   */
  public record Station(String combination, String name, End end, boolean envelope) {}

  /** An end of a member. */
  public enum End {
    NEITHER,
    START,
    FINISH
  }

  /**
   * A length of a member whose fields replace the member's own.
   *
   * @param item which of a list it is; negative for a group
   */
  public record Zone(String prefix, int item) {}

  private final String id;
  private final double[] actions;
  private Map<Symbol, Double> claims = Map.of();
  private List<InputError> errors = List.of();
  private Caveats caveats = Caveats.NONE;
  private Map<Symbol, Definition> definitions = Map.of();
  private @Nullable MemberInput there;
  private @Nullable Station station;
  private @Nullable Zone zone;

  /**
   * Takes over the array.
   *
   * @param actions in the order of {@link MemberType#actions}; NaN where none was given
   */
  public CaseInput(
      String id, double[] actions, Map<Symbol, Double> claims, List<InputError> errors) {
    this(id, actions, claims, errors, Caveats.NONE, null);
  }

  /** Takes over the array, as above. */
  public CaseInput(
      String id,
      double[] actions,
      Map<Symbol, Double> claims,
      List<InputError> errors,
      Caveats caveats,
      @Nullable Station station) {
    this.id = id;
    this.actions = actions;
    this.claims = claims;
    this.errors = errors;
    this.caveats = caveats;
    this.station = station;
  }

  /** A derived case, for the member as it is at the place that the case stands for. */
  public CaseInput(
      String id, double[] actions, Map<Symbol, Definition> definitions, MemberInput there) {
    this.id = id;
    this.actions = actions;
    this.definitions = definitions;
    this.there = there;
  }

  /** A copy with one action replaced. */
  public CaseInput with(int action, double value) {
    double[] changed = actions.clone();
    changed[action] = value;
    return with(id, changed);
  }

  /** A copy under another name, which takes over these actions. */
  public CaseInput with(String name, double[] changed) {
    CaseInput copy = new CaseInput(name, changed, claims, errors, caveats, station);
    copy.zone = zone;
    return copy;
  }

  /** A copy that is checked with a zone's fields; with none, the member's own. */
  public CaseInput in(@Nullable Zone place) {
    CaseInput copy = with(id, actions);
    copy.zone = place;
    return copy;
  }

  /** A copy that leaves something further unanswered. */
  public CaseInput leaving(List<Unread> further) {
    CaseInput copy = with(id, actions);
    copy.caveats =
        new Caveats(
            caveats.single(),
            Stream.concat(caveats.unread().stream(), further.stream()).distinct().toList());
    return copy;
  }

  /** A copy that stands for another section, of which the designer has claimed nothing. */
  public CaseInput unclaimed() {
    CaseInput copy = with(id, actions);
    copy.claims = Map.of();
    return copy;
  }

  public double[] actions() {
    return actions.clone();
  }

  public @Nullable Station station() {
    return station;
  }

  /** The same object for all cases that see the same fields; none if those are the member's own. */
  public @Nullable Object place() {
    return there != null ? there : zone;
  }

  /** An array of actions in which none is given yet. */
  public static double[] noActions(MemberType type) {
    double[] actions = new double[type.actions().size()];
    Arrays.fill(actions, Double.NaN);
    return actions;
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

  /** The symbols for which the analysis gave this case a formula. */
  public Set<Symbol> defined() {
    return definitions.keySet();
  }

  /** The member as this case sees it. */
  public MemberInput seen(MemberInput member) {
    return there != null
        ? there
        : zone == null ? member : member.overlaid(zone.prefix(), zone.item());
  }
}
