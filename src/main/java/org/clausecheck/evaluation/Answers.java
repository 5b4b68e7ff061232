package org.clausecheck.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.clausecheck.formula.Expr;
import org.clausecheck.rulebook.ParsedRules;
import org.clausecheck.tables.Answer;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** Which checks answer each action of a member type, under one annex and within one scope. */
public final class Answers {
  /** An action that must be answered, and the indexes of the checks that can. */
  public record Expected(Answer answer, BitSet checks) {}

  private final List<Expected> expected;
  private final List<Answer> outside;

  private Answers(List<Expected> expected, List<Answer> outside) {
    this.expected = expected;
    this.outside = outside;
  }

  /**
   * Takes the checks that the catalogue lists. A firm's own action that lists none is answered by
   * the checks that read it. So is an action whose check an annex switches off, by those that the
   * annex adds.
   */
  static Answers of(Provisions provisions, ParsedRules parsedRules) {
    List<Expected> expected = new ArrayList<>();
    for (Answer answer : provisions.type().answers()) {
      BitSet checks = new BitSet();
      provisions.checks().stream()
          .filter(check -> answer.checks().contains(check.id()))
          .forEach(check -> checks.set(check.index()));
      BiConsumer<Check, @Nullable Expr> offer =
          (check, requirement) -> {
            if (requirement != null
                && reads(
                    requirement,
                    answer.action().symbol(),
                    provisions,
                    parsedRules,
                    new HashSet<>())) {
              checks.set(check.index());
            }
          };
      if (answer.checks().isEmpty()) {
        parsedRules.rulings().forEach(ruling -> offer.accept(ruling.check(), ruling.requirement()));
      }
      if (answer.checks().isEmpty()
          || provisions.annexChecks().stream()
              .anyMatch(
                  off -> off.requirement() == null && answer.checks().contains(off.check().id()))) {
        provisions.annexChecks().stream()
            .filter(added -> added.check().kind() == Check.Kind.RESISTANCE)
            .forEach(added -> offer.accept(added.check(), added.requirement()));
      }
      expected.add(new Expected(answer, checks));
    }
    return new Answers(expected, List.of());
  }

  private static boolean reads(
      Expr formula,
      Symbol action,
      Provisions provisions,
      ParsedRules parsedRules,
      Set<Symbol> met) {
    if (formula instanceof Expr.Name name && name.variable() instanceof Symbol symbol) {
      return symbol.equals(action)
          || (met.add(symbol)
              && parsedRules.definitions(symbol, provisions).stream()
                  .anyMatch(
                      definition ->
                          reads(definition.formula(), action, provisions, parsedRules, met)));
    }
    return formula.parts().stream()
        .anyMatch(part -> reads(part, action, provisions, parsedRules, met));
  }

  /** Without the actions whose checks all lie outside the scope. */
  Answers without(BitSet unaudited) {
    Map<Boolean, List<Expected>> byAudit =
        expected.stream()
            .collect(
                Collectors.partitioningBy(
                    one ->
                        one.checks().isEmpty() || !one.checks().stream().allMatch(unaudited::get)));
    return new Answers(
        requireNonNull(byAudit.get(true)),
        requireNonNull(byAudit.get(false)).stream().map(Expected::answer).toList());
  }

  /** The actions that only checks outside the scope answer. */
  public List<Answer> outside() {
    return outside;
  }

  public List<Expected> expected() {
    return expected;
  }

  /** Whether a force needs an answer. One that is not known to lie outside the scope does. */
  public boolean counts(String action) {
    return outside.stream().noneMatch(answer -> answer.action().key().equals(action));
  }
}
