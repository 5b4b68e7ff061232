package org.clausecheck.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people type them, in their own languages and code pages. */
class TypedTablesTest {
  private static final String HEADER = "id;type;concrete;steel;b_w;h;d;A_sl;links;case;V_Ed\n";
  private static final Request FULL =
      Request.USUAL.withAnnex("EN").withOptions(Options.USUAL.withDetail(Detail.FULL));
  private static final String FORCES =
      "Story,Beam,Output Case,V2 [kN],M3 [kN-m]\nS1,B1,U,100,10\nS1,B2,U,150,10\n";

  private static String beam(String id, String loadCase, String force) {
    return id + ";beam;C30/37;B500B;300;600;550;4Ø20;Ø10/200;" + loadCase + ";" + force + "\n";
  }

  private static Result read(String csv) {
    return Fixtures.PRODUCT.verify(Source.of("t.csv", csv), FULL);
  }

  private static Result joined(String forces) {
    return Fixtures.PRODUCT.verify(
        List.of(
            Source.of("s.csv", HEADER + beam("B1", "", "") + beam("B2", "", "")),
            Source.of("f.csv", forces)),
        FULL,
        Members.Progress.UNSEEN);
  }

  @Test
  void onlyNumericColumnsShowTheDecimalMark() {
    assertThat(
            read("Project;1.2\n" + HEADER + beam("1.1", "6.10", "1.250")).members().get(0).errors())
        .singleElement()
        .matches(error -> error.message().contains("ambiguous"));
    assertThat(
            Fixtures.value(
                read(HEADER + beam("1.1", "6.10", "1.250").replace("550", "550,5"))
                    .members()
                    .get(0),
                "V_Ed"))
        .isEqualTo(1250);
  }

  @Test
  void aDecimalCommaPutsAYamlPointInDoubtButNotAJsonOne() {
    String document =
        "{\"members\": [{\"type\": \"beam\", \"f_ck\": 30, \"f_yk\": 500, \"b_w\": 300, \"h\": 600, \"d\": \"550,5\", \"A_sl\": 900, \"V_Ed\": 1.250}]}";
    assertThat(Fixtures.PRODUCT.verify(Source.of("b.yaml", document), FULL).verdict())
        .isEqualTo(Verdict.INVALID);
    assertThat(
            Fixtures.value(
                Fixtures.PRODUCT.verify(Source.of("b.json", document), FULL).members().get(0),
                "V_Ed"))
        .isEqualTo(1.25);
    assertThat(Fixtures.member(Fixtures.BEAM + ", V_Ed: 163,13").errors())
        .anyMatch(error -> error.message().contains("a comma ends a value"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gesamt",
        "Summe:",
        "Ukupno:",
        "Razem",
        "Suma",
        "Total général",
        "Итого",
        "Storey 1 total",
        "合計"
      })
  void aTotalIsSkippedInAnyLanguage(String label) {
    Result result =
        read(HEADER + beam("B1", "U", "300") + beam("B2", "U", "350") + label + ";;;;;;;;;;650\n");
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.notices())
        .containsExactly("t.csv, row 4 was skipped as a remark or a total.");
  }

  @Test
  void aSumThatMayBeALoadCaseIsNeverSkipped() {
    String cases = HEADER + beam("B1", "G", "300") + ";;;;;;;;;Q;350\n";
    assertThat(read(cases + ";;;;;;;;;Total;650\n").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(read(cases + "\n;;;;;;;;;;650\n").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(
            read(HEADER + beam("B1", "U", "300") + beam("B2", "U", "350") + "\n;;;;;;;;;;650\n")
                .members())
        .extracting(MemberResult::verdict)
        .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.INVALID);
    assertThat(read(HEADER + beam("Suma", "U", "900")).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aForceTablesTotalIsSkippedAndItsKeysMayBeNoErrors() {
    assertThat(joined(FORCES + "Total,,,250,20\n").members())
        .hasSize(2)
        .allMatch(member -> member.cases().size() == 1);
    assertThatThrownBy(() -> joined(FORCES + "\n,,,250,20\n"))
        .hasMessageContaining("row 5: this row names no member, and adds up");
    assertThatThrownBy(() -> joined(FORCES + "S1,#REF!,U,900,20\n"))
        .hasMessageContaining("row 4, column B: '#REF!' is an error");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Poutre arrière, Ø", "windows-1252, Poutre arrière, fi",
        "windows-1252, Træbjælke på tag, fi", "windows-1252, Träger groß, Ø",
    "windows-1250, Nadproże N1, fi", "windows-1250, Ploča, fi", "windows-1250, Průvlak střešní, fi",
        "windows-1251, Г1, ф",
    "windows-1251, Греда, fi", "x-MacRoman, Träger, Ø", "IBM850, Träger, Ø",
        "IBM852, Nadproże główne, fi"
  })
  void aCodePageIsToldFromItsWords(String codePage, String id, String bar) {
    Result result =
        Fixtures.PRODUCT.verify(
            Source.of(
                "t.csv",
                (HEADER + beam(id, "U", "200"))
                    .replace("Ø", bar)
                    .getBytes(Charset.forName(codePage))),
            FULL);
    assertThat(result.members()).extracting(MemberResult::id).containsExactly(id);
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.notices())
        .singleElement()
        .asString()
        .contains("was read as " + codePage, "--encoding");
  }

  @Test
  void aNamedEncodingWinsOverTheJudgementButNotOverUnicode() {
    Request greek = FULL.withTables(new TableOptions(List.of(), false, 9, false, Map.of(), "1253"));
    String table = HEADER + beam("Δοκός", "U", "200").replace("Ø", "Φ");
    for (String saved : List.of("windows-1253", "UTF-8", "UTF-16")) {
      Result result =
          Fixtures.PRODUCT.verify(
              Source.of("t.csv", table.getBytes(Charset.forName(saved))), greek);
      assertThat(result.members()).extracting(MemberResult::id).containsExactly("Δοκός");
      assertThat(result.notices()).isEmpty();
    }
    assertThat(
            Fixtures.PRODUCT
                .verify(
                    Source.of(
                        "b.yaml",
                        ("members: [{" + Fixtures.BEAM + ", V_Ed: 1}]")
                            .getBytes(Charset.forName("windows-1252"))),
                    FULL)
                .notices())
        .singleElement()
        .asString()
        .contains("was read as windows-1252");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4#20|#10 co 20",
        "4HA20|HA10 e=20",
        "4f20|∅10−200",
        "4Æ20|Ø10, a = 200 mm",
        "4ф20|ф10 шаг 200"
      })
  void localBarNotationsAreRead(String bars, String links) {
    MemberResult member =
        read(HEADER + beam("B1", "U", "200").replace("4Ø20", bars).replace("Ø10/200", links))
            .members()
            .get(0);
    assertThat(Fixtures.value(member, "A_sl")).isCloseTo(400 * Math.PI, within(1e-6));
    assertThat(Fixtures.value(member, "A_sw") / Fixtures.value(member, "s"))
        .isCloseTo(Math.PI / 4, within(1e-9));
  }

  @Test
  void anUnknownNotationIsShownOursAndASubscriptNeedsNoUnderscore() {
    assertThat(
            read(HEADER + beam("B1", "U", "200").replace("4Ø20", "4§20")).members().get(0).errors())
        .singleElement()
        .matches(error -> error.message().contains("such as 4Ø20"));
    assertThat(
            Fixtures.value(
                read(HEADER.replace("_", "") + beam("B1", "U", "200")).members().get(0), "V_Ed"))
        .isEqualTo(200);
  }

  @Test
  void oneMistakeInEveryRowIsToldOnce() {
    String rows =
        IntStream.range(0, 300).mapToObj(i -> beam("B" + i, "U", "200000")).collect(joining());
    Result result = read(HEADER + rows + beam("last", "U", "much"));
    assertThat(result.count(Verdict.INVALID)).isEqualTo(301);
    assertThat(result.members())
        .flatMap(MemberResult::errors)
        .filteredOn(error -> error.message().contains("too large"))
        .hasSize(100);
    assertThat(result.members().get(300).errors().get(0).message())
        .contains("'much' is not a number");
    assertThat(result.notices())
        .singleElement()
        .asString()
        .contains(
            "V_Ed is refused in the same way in 300 members",
            "did you mean 200000 N",
            "another unit");
  }

  @Test
  void tooManyColumnsAreRefusedByName() {
    assertThatThrownBy(() -> read("id;type" + ";x".repeat(999) + "\nB1;beam"))
        .hasMessageContaining("limit of 1,000 columns");
  }

  @Test
  void whatProgressThrowsStopsMembersThatHaveNoRows() {
    String spans =
        "id;type;spans\n"
            + IntStream.range(0, 50).mapToObj(i -> "S" + i + ";span;6000\n").collect(joining());
    AtomicLong totals = new AtomicLong();
    Members.Progress leaving =
        new Members.Progress() {
          @Override
          public void reached(long done, long total) {
            assertThat(done).isZero();
            totals.set(total);
          }

          @Override
          public void proceed() {
            if (!Thread.currentThread().getName().equals("main")) {
              throw new IllegalStateException("gone");
            }
          }
        };
    assertThatThrownBy(
            () -> Fixtures.PRODUCT.verify(List.of(Source.of("s.csv", spans)), FULL, leaving))
        .hasMessage("gone");
    assertThat(totals).hasValue(50);
  }
}
