package org.clausecheck.input.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.document.Place;
import org.clausecheck.member.CaseInput;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** Gathers the actions of one load case, with their errors. */
public final class CaseBuilder {
  /** The id of a member's only case, where it is given none. */
  public static final String ONLY_CASE = "1";

  private final String id;
  private final MemberType type;
  private final double[] actions;
  private Map<Symbol, Double> claims = Map.of();
  private List<InputError> errors = List.of();
  private CaseInput.Caveats caveats = CaseInput.Caveats.NONE;

  public CaseBuilder(String id, MemberType type) {
    this.id = id;
    this.type = type;
    this.actions = CaseInput.noActions(type);
  }

  /** Takes the action with this index among the type's. The place is asked for only on an error. */
  public void put(int action, Typed typed, Supplier<Place> at) {
    Field field = type.actions().get(action);
    try {
      if (!Double.isNaN(actions[action])) {
        throw new BadValue("is given twice");
      }
      actions[action] = FieldValues.read(field, typed);
    } catch (BadValue bad) {
      refuse(action, bad.cause(), at.get());
    }
  }

  public void refuse(int action, String message, Place at) {
    actions[action] = CaseInput.REFUSED;
    refuse(type.actions().get(action).key(), message, at);
  }

  public void refuse(String key, String message, Place at) {
    if (errors.isEmpty()) {
      errors = new ArrayList<>();
    }
    errors.add(new InputError(key, message, id, at.toString()));
  }

  public void claim(String key, Typed typed, Place at) {
    claims = new LinkedHashMap<>(claims);
    try {
      Claims.put(claims, type, key, typed);
    } catch (BadValue bad) {
      refuse(key, bad.cause(), at);
    }
  }

  /** Turns round the sign of an action that was given in the opposite convention. */
  public void reverse(int action) {
    if (Double.isFinite(actions[action]) && !type.actions().get(action).ignoresSign()) {
      actions[action] = 0 - actions[action];
    }
  }

  public void markSingle() {
    caveats = new CaseInput.Caveats(true, caveats.unread());
  }

  /**
   * Takes a cell of a column of forces that is not read. Unless it is zero, it stays unanswered.
   */
  public void leave(CaseInput.Unread column, Typed typed) {
    if (!Quantities.isNoForce(typed)) {
      caveats =
          new CaseInput.Caveats(
              caveats.single(),
              Stream.concat(caveats.unread().stream(), Stream.of(column)).toList());
    }
  }

  public CaseInput build() {
    return build(null);
  }

  public CaseInput build(CaseInput.@Nullable Station station) {
    return new CaseInput(id, actions, claims, errors, caveats, station);
  }

  /** Takes an action unless it cannot be read, or lies outside its range. */
  public void offer(int action, Typed typed) {
    try {
      actions[action] = FieldValues.read(type.actions().get(action), typed);
    } catch (BadValue unusable) {
      actions[action] = Double.NaN;
    }
  }

  /** Takes a design situation or the mark of gravity, unless the case has its own. */
  public void presume(String way) {
    boolean gravity = way.equals(MemberType.GRAVITY);
    int index = type.actionIndex(gravity ? way : MemberType.SITUATION);
    if (index >= 0 && Double.isNaN(actions[index])) {
      offer(index, Typed.plain(gravity ? "true" : way));
    }
  }
}
