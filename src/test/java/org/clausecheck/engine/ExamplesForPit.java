package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;

/**
 * The worked examples as one test that stops at the first fault, which PIT needs to be quick.
 * Surefire skips it.
 */
class ExamplesForPit {
  private static final KieBase RULES = RuleBase.shipped();
  private static final List<Example> EXAMPLES = new ArrayList<>(WorkedExamples.all());

  static {
    Collections.shuffle(EXAMPLES, new Random(1));
  }

  @Test
  void eachGivesWhatItExpects() {
    Library library =
        Library.of(
            Shipped.files("clause-tables/"),
            Shipped.files("rules/"),
            CompletableFuture.completedFuture(new RuleBase(RULES, rule -> {})),
            UnaryOperator.identity());
    for (Example example : EXAMPLES) {
      assertThat(example.faults(example.run(library, Annex.RECOMMENDED)))
          .as(example.name())
          .isEmpty();
    }
  }
}
