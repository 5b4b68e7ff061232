package org.clausecheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Yaml;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
  private static final String BEAM = Fixtures.BEAM;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      V_Ed: 250, b_eff: 30, h_f: 100     | b_eff | 30 mm is too small; did you mean 30 cm?
      V_Ed: 250000                       | V_Ed  | did you mean 250000 N?
      V_Ed: 250, N_edd: 5                | N_edd | did you mean 'N_Ed'?
      V_Ed: 250, N_edd: null             | N_edd | unknown key
      V_Ed: .nan                         | V_Ed  | not a number
      V_Ed: [1, 2]                       | V_Ed  | takes one value
      V_Ed: 250, z: {a: 1}               | z     | takes a plain value
      V_Ed: 250, legs: 2.5               | legs  | not a whole number
      V_Ed: 250, minor: perhaps          | minor | neither true nor false
      V_Ed: 250, situation: fire         | situation | not one of persistent
      V_Ed: 250, cases: [{V_Ed: 1}]      | V_Ed  | belongs in each
      cases: []                          | cases | one or more
      cases: [{V_Ed: 1, d: 400}]         | d     | belongs to the member
      cases: [{id: a, V_Ed: 1}, {id: a, V_Ed: 2}] | id | also called
      cases: [{V_Ed: 1}, {N_Ed: 1}]      | V_Ed  | is missing
      """)
  void refusesAMemberByField(String fields, String field, String cause) {
    MemberResult member = Fixtures.member(BEAM + ", " + fields);
    assertThat(member.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(member.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.field()).isEqualTo(field);
              assertThat(error.message()).contains(cause);
              assertThat(error.place()).isEqualTo("input.yaml, line 2");
            });
  }

  @Test
  void anInvalidMemberHidesNoOther() {
    Result result =
        Fixtures.verify(
            "annex: EN\nmembers: [{type: bean}, 7, {%s, V_Ed: 250}, {id: 1.10, %1$s, V_Ed: 250}, {id: 1.10, %1$s, V_Ed: 250}]"
                .formatted(BEAM));
    assertThat(result.members())
        .extracting(member -> member.id() + " " + member.verdict())
        .containsExactly("1 INVALID", "2 INVALID", "3 PASS", "1.10 INVALID", "1.10 INVALID");
    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""                                           | the document is empty
      {annex: EN, members: []}                     | no members
      {annex: EN, member: [{}]}                    | did you mean 'members'?
      {members: [{}]}                              | no annex is named
      {annex: NO, members: [{}]}                   | unknown annex 'NO'
      {annex: EN, annex: RS, members: [{}]}        | 'annex' is repeated
      {annex: EN, members: [{}                     | line 1, column
      {annex: EN, members: [*b]}                   | has no anchor
      {format: 2, annex: EN, members: [{}]}        | format 1
      {annex: EN, parameters: {gama_c: 1}, members: [{}]}        | did you mean 'gamma_c'?
      {annex: EN, parameters: {gamma_c: 0.15}, members: [{}]}    | outside its range
      {annex: EN, parameters: {v_min: f_kc}, members: [{}]}      | unknown symbol 'f_kc'
      {annex: EN, parameters: {v_min: V_Rd_c / d}, members: [{}]} | v_min -> V_Rd_c ->
      """)
  void refusesADocument(String yaml, String cause) {
    assertThatThrownBy(() -> Fixtures.verify(yaml))
        .isInstanceOf(BadDocument.class)
        .hasMessageContaining("input.yaml")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsAnyUsualEncoding(String encoding) throws IOException {
    byte[] saved = Files.readString(Fixtures.BELGRADE).replace("\n", "\r\n").getBytes(encoding);
    Result result = Fixtures.PRODUCT.verify(Source.of("beam.yaml", saved), Request.USUAL);
    assertThat(result.members().get(0).governing().utilisation().getAsDouble())
        .isCloseTo(250 / 244.75, withinPercentage(1e-9));
  }

  @Test
  void readsJsonWithAMarkCommentsAndTrailingCommas() {
    String json =
        """
        \uFEFF{"annex": "en", // recommended
         "members": [{"type": "Slab", "concrete": "c35/45", "steel": "В500В", "h": "20 cm", "d": 165, "A_sl": 260, "V_Ed": "80",},]}""";
    assertThat(
            Fixtures.PRODUCT
                .verify(Source.of("request", json), Request.USUAL)
                .members()
                .get(0)
                .governing()
                .utilisation()
                .getAsDouble())
        .isCloseTo(0.827864, withinPercentage(1e-3));
  }

  @Test
  void saysWhatItAssumedAboutTheInput() {
    MemberResult member = Fixtures.member(BEAM.replace("/200", "/20") + ", V_Ed: 250");
    assertThat(member.notes())
        .extracting(Note::text)
        .contains("The spacing in links: Ø10/20 was read as centimetres, 200 mm.");
    assertThat(member.defaults())
        .containsEntry("legs", "2")
        .containsEntry("z", "0.9 * d")
        .containsEntry("alpha", "90°")
        .doesNotContainKey("A_sw");
  }

  @Test
  void aLineOfYamlPastItsLimitIsRefusedBeforeItIsParsed() {
    String comment = "annex: EN\n" + "#".repeat(Limits.LINE_BYTES);
    assertThat(Yaml.read(comment, "a.yaml").mapping().has("annex")).isTrue();
    assertThatThrownBy(() -> Yaml.read(comment + "#", "a.yaml"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("in a line of YAML");
  }
}
