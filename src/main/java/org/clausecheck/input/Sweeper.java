package org.clausecheck.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.engine.CaseInput;
import org.clausecheck.engine.MemberInput;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.formula.Variable;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Sweep;
import org.clausecheck.result.Value;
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
   */
  public static Sweep sweep(
      List<Submitted> members,
      String key,
      List<String> texts,
      List<String> shown,
      Verifier verifier,
      Options options) {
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
    for (Submitted member : members) {
      if (!(member instanceof Submitted.Known readable)) {
        points.add(new Sweep.Point("", Double.NaN, member.verify(verifier, options), Map.of()));
        continue;
      }
      MemberType type = readable.member().type();
      type.offered().forEach(field -> known.add(field.key()));
      if (type.offers(key)) {
        symbols.addAll(shown.isEmpty() ? type.swept() : List.of());
        texts.forEach(
            text ->
                points.add(
                    point(
                        readable,
                        requireNonNull(type.fields().get(key)),
                        text,
                        verifier,
                        options)));
      }
    }
    if (!known.contains(key)) {
      throw new BadDocument(PLACE, Words.unknown("input", key, known));
    }
    return new Sweep(verifier.annex(), key, List.copyOf(symbols), points);
  }

  private static Sweep.Point point(
      Submitted.Known member, Field field, String text, Verifier verifier, Options options) {
    MemberInput original = member.member();
    MemberDraft draft = new MemberDraft(original.id(), original.type(), PLACE);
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
    MemberResult result =
        verifier.verify(
            original.with(entries), cases, options.withWorking(Options.Worked.GOVERNING));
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
