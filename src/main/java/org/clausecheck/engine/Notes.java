package org.clausecheck.engine;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.formula.Series;
import org.clausecheck.result.Note;
import org.clausecheck.rulebook.Statement;
import org.clausecheck.tables.Symbol;

/**
 * A member's notes. One that several load cases give is kept once, from the case in which the first
 * value that it shows is greatest.
 */
final class Notes {
  private record Kept(double weight, String caseId, List<Note> notes) {}

  private final IdentityHashMap<Statement.Remark, Kept> kept = new IdentityHashMap<>(4);

  void offer(Statement.Remark remark, Evaluator evaluator, String caseId, boolean ofMember) {
    List<Symbol> shown = remark.message().symbols();
    evaluator.takeTouched();
    double weight = shown.isEmpty() || remark.each() != null ? 0 : evaluator.read(shown.get(0));
    boolean everyCase = ofMember && (evaluator.takeTouched() & Evaluator.CASE) == 0;
    Kept earlier = kept.get(remark);
    if (!Double.isNaN(weight)
        && (earlier == null
            || weight > earlier.weight()
            || (weight == earlier.weight() && caseId.compareTo(earlier.caseId()) < 0))) {
      kept.put(
          remark,
          new Kept(
              weight,
              caseId,
              texts(remark, evaluator)
                  .map(text -> new Note(remark.citation(), text, everyCase ? "" : caseId))
                  .toList()));
    }
  }

  private static Stream<String> texts(Statement.Remark remark, Evaluator evaluator) {
    Series each = remark.each();
    if (each == null) {
      return Stream.of(remark.message().show(evaluator));
    }
    return IntStream.rangeClosed(1, (int) each.count().value(evaluator))
        .filter(i -> Math.abs(evaluator.trial(each.index(), i, each.term())) > 0)
        .mapToObj(i -> evaluator.during(each.index(), i, () -> remark.message().show(evaluator)));
  }

  List<Note> all() {
    return kept.values().stream()
        .flatMap(one -> one.notes().stream())
        .distinct()
        .sorted(
            Comparator.comparing((Note note) -> note.citation().clause())
                .thenComparing(Note::text)
                .thenComparing(Note::loadCase))
        .toList();
  }
}
