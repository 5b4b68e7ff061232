package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Some of the worked examples, in a few tests that stop at the first fault, which PIT needs to be
 * quick. Surefire skips it.
 */
class ExamplesForPit {
  private static final Library LIBRARY =
      Library.of(
          Shipped.files("clause-tables/"),
          Shipped.files("rules/"),
          CompletableFuture.completedFuture(
              new RuleBase(RuleBase.shipped(), rule -> {}).replaying()),
          UnaryOperator.identity());

  private static final List<List<Example>> GROUPS =
      List.of(
          WorkedExamples.named("verdicts"),
          WorkedExamples.named("bounds-and-scope"),
          WorkedExamples.named("strict|contradictions|claims|further-annexes|wall-doubts"),
          WorkedExamples.named("beam-refusals|stations"),
          sample("^beam-(?!refusals)", 20),
          sample("^punching-(geometry|heads)", 4),
          sample("column", 25),
          sample("^wall|^span|^combinations", 20),
          sample("^edition|^annex", 25));

  private static List<Example> sample(String files, int oneIn) {
    List<Example> all = WorkedExamples.named(files);
    return IntStream.range(0, all.size()).filter(i -> i % oneIn == 0).mapToObj(all::get).toList();
  }

  static Stream<Integer> groups() {
    return IntStream.range(0, GROUPS.size()).boxed();
  }

  @ParameterizedTest
  @MethodSource("groups")
  void eachGivesWhatItExpects(int group) {
    // The procedures are made anew, so that a fault in their making shows.
    Library library = LIBRARY.observedBy(symbol -> {});
    for (Example example : GROUPS.get(group)) {
      assertThat(example.faults(example.run(library, Annex.RECOMMENDED)))
          .as(example.name())
          .isEmpty();
    }
  }
}
