package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.clausecheck.Fixtures;
import org.clausecheck.document.BadDocument;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults in the rules stop the build, with file and line. */
class AuditTest {
  private static final CompletableFuture<RuleBase> COMPILED =
      CompletableFuture.completedFuture(Fixtures.PRODUCT.library().rules());

  private static void audit(List<SourceFile> rules) {
    Library.of(Shipped.files("clause-tables/"), rules, COMPILED, UnaryOperator.identity()).audit();
  }

  @Test
  void anEmptyRuleBase() {
    assertThatThrownBy(() -> audit(List.of())).hasMessageContaining("the rule base is empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      sqrt(200 / d)         | sqrt(200 / dd)       | unknown symbol 'dd'
      sqrt(200 / d)         | sqrt(200 / V_Rd_c)   | a cycle
      let("k",              | let("d",             | no rule may set
      let("k",              | let(name,            | must be text in quotes
      "shear-strut", "V_Ed  | "shear-stru", "V_Ed  | did you mean 'shear-strut'?
      holds("N_Ed > 0")     | !holds("N_Ed > 0")   | opposite condition
      that == "links carry  | that == "link carry  | unknown finding
      rule "6.3 No torsion" | rule "6.3 None"      | was not compiled
      """)
  void aSlipInARule(String right, String wrong, String cause) {
    List<SourceFile> rules =
        Shipped.files("rules/").stream()
            .map(
                file -> new SourceFile(file.path(), file.name(), file.text().replace(right, wrong)))
            .toList();
    assertThatThrownBy(() -> audit(rules))
        .isInstanceOf(BadDocument.class)
        .hasMessageContaining(cause)
        .hasMessageFindingMatch("\\.(drl|yaml), line \\d+");
  }

  @Test
  void anActionThatNoCheckAnswers() {
    List<SourceFile> tables =
        Shipped.files("clause-tables/").stream()
            .map(
                file ->
                    new SourceFile(
                        file.path(),
                        file.name(),
                        file.text().replace(", answered_by: [indirect-support]", "")))
            .toList();
    assertThatThrownBy(
            () ->
                Library.of(tables, Shipped.files("rules/"), COMPILED, UnaryOperator.identity())
                    .audit())
        .isInstanceOf(BadDocument.class)
        .hasMessageContainingAll("R_Ed", "answered_by");
  }
}
