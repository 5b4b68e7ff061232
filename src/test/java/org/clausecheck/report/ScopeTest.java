package org.clausecheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.clausecheck.Fixtures;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A partial pass cannot be taken for a whole one. */
class ScopeTest {
  private static final String TWISTED =
      "members: [{" + Fixtures.BEAM + ", V_Ed: 100, T_Ed: 500}]\nannex: EN";

  @ParameterizedTest
  @EnumSource(
      value = Format.class,
      names = {"XLSX", "PDF"},
      mode = EnumSource.Mode.EXCLUDE)
  void everyFormatCarriesTheScope(Format format) {
    Result result = Fixtures.verify(TWISTED + "\nscope: [6.2.3, 9.2.2]");
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.members().get(0).notes().get(0).text()).contains("outside the scope", "T_Ed");
    assertThat(Fixtures.text(result, format)).containsPattern("6\\.2\\.3\\W+9\\.2\\.2");
  }

  @Test
  void withoutItTheTorqueFailsTheBeam() {
    assertThat(Fixtures.verify(TWISTED).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aClauseWithoutChecksIsRefused() {
    assertThatThrownBy(() -> Fixtures.verify(TWISTED + "\nscope: [6.20]"))
        .hasMessageContaining("no check stands in a clause");
  }
}
