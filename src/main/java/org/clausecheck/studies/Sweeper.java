package org.clausecheck.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Variable;
import org.clausecheck.input.values.MemberBuilder;
import org.clausecheck.input.values.Typed;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Sweep;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/** Verifies members again and again, with one input replaced. */
public final class Sweeper {
  private static final int MOST_VALUES = 200;
  private static final int MOST_POINTS = 5000;
  private static final Place PLACE = Place.whole("--vary");

  private Sweeper() {}

  /**
   * Sweeps a field, or an action in every load case. Members of a type that has no such input are
   * left out.
   *
   * @param shown the symbols to report; if none, those that the catalogue names for the type
   * @param rules verifies a member, with the working of its governing case
   */
  public static Sweep sweep(
      List<MemberAndCases> members,
      String key,
      List<String> texts,
      List<String> shown,
      Annex annex,
      Function<MemberAndCases, MemberResult> rules) {
    if (texts.isEmpty()
        || texts.size() > MOST_VALUES
        || (long) texts.size() * members.size() > MOST_POINTS) {
      throw new BadDocument(
          PLACE,
          "takes 1 to "
              + MOST_VALUES
              + " values, and at most "
              + MOST_POINTS
              + " for all members together");
    }
    List<Sweep.Point> points = new ArrayList<>();
    Set<String> symbols = new LinkedHashSet<>(shown);
    Set<String> known = new LinkedHashSet<>();
    for (MemberAndCases member : members) {
      if (!(member instanceof MemberAndCases.Known readable)) {
        points.add(new Sweep.Point("", Double.NaN, rules.apply(member), Map.of()));
        continue;
      }
      MemberType type = readable.member().type();
      type.offered().forEach(field -> known.add(field.key()));
      if (type.offers(key)) {
        symbols.addAll(shown.isEmpty() ? type.swept() : List.of());
        texts.forEach(
            text ->
                points.add(point(readable, requireNonNull(type.fields().get(key)), text, rules)));
      }
    }
    if (!known.contains(key)) {
      throw new BadDocument(PLACE, Words.unknown("input", key, known));
    }
    return new Sweep(annex, key, List.copyOf(symbols), points);
  }

  private static Sweep.Point point(
      MemberAndCases.Known member,
      Field field,
      String text,
      Function<MemberAndCases, MemberResult> rules) {
    MemberInput original = member.member();
    MemberBuilder draft = new MemberBuilder(original.id(), original.type(), PLACE);
    draft.put(field.key(), List.of(Typed.plain(text)), PLACE);
    MemberInput read = draft.build();
    if (!read.errors().isEmpty()) {
      throw new BadDocument(PLACE, field.key() + ": " + read.errors().get(0).message());
    }
    MemberInput.Entry entry = requireNonNull(read.entries().get(field.symbol()));
    Map<Symbol, MemberInput.Entry> entries = new HashMap<>(original.entries());
    List<CaseInput> cases = member.cases();
    if (field.isAction()) {
      cases =
          cases.stream()
              .map(
                  loadCase ->
                      loadCase.with(original.type().actionIndex(field.key()), entry.value()))
              .toList();
    } else {
      entries.keySet().removeAll(field.parts().values());
      entries.putAll(read.entries());
    }
    MemberResult result = rules.apply(new MemberAndCases.Known(original.with(entries), cases));
    Map<String, Value> values =
        new HashMap<>(result.cases().isEmpty() ? Map.of() : result.cases().get(0).values());
    values.putAll(result.overview().values());
    double value =
        field.symbol().sort() == Variable.Sort.NUMBER
            ? entry.value()
            : entry.items().size() == 1 ? entry.items().get(0) : Double.NaN;
    return new Sweep.Point(text, value / field.symbol().unit().size(), result, values);
  }
}
