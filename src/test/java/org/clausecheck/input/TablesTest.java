package org.clausecheck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.Zips;
import org.clausecheck.engine.Options;
import org.clausecheck.report.Format;
import org.clausecheck.report.Template;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final String CLEAN =
      """
      id,type,concrete,steel,b_w,h,d,A_sl,links,case,V_Ed,N_Ed
      Č1,beam,C25/30,B500B,300,500,445.5,2fi20,fi8/200,ULS1,163.13,1250
      Č1,,,,,,,,,ULS2,80,
      B2,beam,C30/37,B500B,300,600,550,1500,fi10/200,ULS1,500,0
      """;

  static Result verify(Request request, Source... sources) {
    return Fixtures.PRODUCT.verify(
        List.of(sources),
        request.withAnnex("EN").withOptions(Options.USUAL.withDetail(Detail.FULL)),
        Members.Progress.UNSEEN);
  }

  static Result verify(String... tables) {
    return verify(
        Request.USUAL,
        Arrays.stream(tables).map(table -> Source.of("t.csv", table)).toArray(Source[]::new));
  }

  private static String outcome(Result result) {
    return Fixtures.text(result, Format.CSV);
  }

  @Test
  void aTableGivesWhatTheSameDocumentGives() {
    Result document =
        Fixtures.verify(
            """
        annex: EN
        members:
          - {id: Č1, type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445.5, A_sl: 2Ø20, links: Ø8/200,
             cases: [{id: ULS1, V_Ed: 163.13, N_Ed: 1250}, {id: ULS2, V_Ed: 80}]}
          - {id: B2, %s, cases: [{id: ULS1, V_Ed: 500, N_Ed: 0}]}
        """
                .formatted(Fixtures.BEAM));
    assertThat(document.members())
        .extracting(MemberResult::verdict)
        .containsExactly(Verdict.INCOMPLETE, Verdict.FAIL);
    assertThat(outcome(verify(CLEAN))).isEqualTo(outcome(document));
  }

  @TestFactory
  Stream<DynamicTest> oneScheduleSavedInManyWaysGivesOneResult() throws IOException {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    Map<String, byte[]> saved = new LinkedHashMap<>();
    for (String encoding : List.of("windows-1250", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE")) {
      saved.put(encoding, european.replace("\n", "\r\n").getBytes(encoding));
    }
    saved.put("a byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8));
    Map.of(
            "tabs", CLEAN.replace(',', '\t'),
            "thousands", european.replace("1250", "1.250").replace("1500", "1 500"),
            "titles, gaps and a footnote",
                "sep=;\nBlock A;;\n\n"
                    + european.replace("\nB2", "\n;;;\n\nB2")
                    + "Forces from run 4\n",
            "a units row",
                CLEAN
                    .replaceFirst("\n", "\n,,,,cm,mm,[mm],,,,kN,MN\n")
                    .replace(",300,", ",30,")
                    .replace("1250", "1.25"),
            "units in the header",
                CLEAN
                    .replace("b_w", "b_w [cm]")
                    .replace("V_Ed", "V_Ed (kN)")
                    .replace(",300,", ",30,"),
            "stray spaces and quotes",
                CLEAN.replace(",", " ,\u00a0").replace("\u00a0beam ", " \"beam\" "),
            "capitals",
                CLEAN.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT)
                    + CLEAN.substring(CLEAN.indexOf('\n')),
            "a total", CLEAN + "Total,,,,,,,,,,743,1250\n",
            "a merged id", CLEAN.replace("Č1,,", ",,"),
            "fields repeated another way", CLEAN.replace("Č1,,,,,", "Č1,Beam,c25/30,,30 cm,"))
        .forEach((way, text) -> saved.put(way, text.getBytes(UTF_8)));
    saved.put("a workbook of numbers", workbook(true));
    saved.put("a workbook of texts", workbook(false));
    return saved.entrySet().stream()
        .map(
            way ->
                DynamicTest.dynamicTest(
                    way.getKey(),
                    () ->
                        assertThat(
                                outcome(verify(Request.USUAL, Source.of("upload", way.getValue()))))
                            .as(way.getKey())
                            .isEqualTo(outcome(verify(CLEAN)))));
  }

  private static byte[] workbook(boolean numbers) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook workbook = new Workbook(bytes, "test", "1.0");
    workbook.newWorksheet("Notes").value(0, 0, "Nothing to check here");
    org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("Beams");
    List<String> lines = CLEAN.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (numbers && cells[column].matches("[\\d.]+")) {
          sheet.value(row + 2, column + 1, Double.valueOf(cells[column]));
        } else {
          sheet.value(row + 2, column + 1, cells[column]);
        }
      }
    }
    workbook.finish();
    return bytes.toByteArray();
  }

  @Test
  void aFormulaCountsByItsSavedValueAndIsRefusedWithoutOne() throws IOException {
    byte[] workbook = workbook(true);
    Function<String, Source> with =
        cell ->
            Source.of(
                "t.xlsx",
                Zips.replace(workbook, "<c r=\"L4\".*?</c>", "<c r=\"L4\">" + cell + "</c>"));
    assertThat(outcome(verify(Request.USUAL, with.apply("<f>100+63.13</f><v>163.13</v>"))))
        .isEqualTo(outcome(verify(CLEAN)));
    assertThat(verify(Request.USUAL, with.apply("<f>100+63.13</f>")).members().get(0).errors())
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.message() + error.place())
                    .contains("no saved value", "sheet 'Beams', row 4, column L"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      163.13,1250  | 163,13,           | row 2           | more cells than the header
      Č1,,,,,      | Č1,,,,350,        | row 3, column E | contradicts '300' in row 2
      ULS2,80      | ULS2,n/a          | row 3, column K | not a number
      ULS2,80,     | ULS2,,            | row 2           | is missing
      Č1,beam      | ,beam             | row 2, column A | is missing
      """)
  void aBadRowRefusesOnlyItsMember(String right, String wrong, String place, String cause) {
    Result result = verify(CLEAN.replace(right, wrong));
    assertThat(result.members().get(0).errors())
        .anySatisfy(
            error -> assertThat(error.place() + " " + error.message()).contains(place, cause));
    assertThat(result.members()).last().extracting(MemberResult::verdict).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aNameSurvivesItsEncodingAndItsSpaces() throws IOException {
    byte[] cyrillic =
        CLEAN.replace("Č1,b", "Греда\u00a01,b").replace("Č1", "Греда 1").getBytes("windows-1251");
    assertThat(verify(Request.USUAL, Source.of("t.csv", cyrillic)).members())
        .extracting(MemberResult::id)
        .containsExactly("Греда 1", "B2");
  }

  @Test
  void anUnclosedQuoteHidesNoRows() {
    assertThatThrownBy(() -> verify(CLEAN.replace(",1250", ",\"1250")))
        .hasMessageContaining("row 2, column L: a quote is not closed");
  }

  @Test
  void anAmbiguousNumberIsRefusedWithItsPlace() {
    Result result =
        verify(
            CLEAN
                .replace(',', ';')
                .replace("445.5", "445")
                .replace("163.13", "163")
                .replace("1250", "1,250"));
    assertThat(result.members().get(0).errors())
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.place() + error.message())
                    .contains("t.csv, row 2, column L", "ambiguous"));
  }

  @Test
  void anUnknownColumnIsAnErrorUnlessListed() {
    String noted = CLEAN.replace("N_Ed", "Remark");
    assertThatThrownBy(() -> verify(noted))
        .hasMessageContaining("row 1, column L: unknown column 'Remark'");
    assertThat(
            verify(
                    Request.USUAL.withTables(new TableOptions(List.of("remark"), false, 9)),
                    Source.of("t.csv", noted))
                .notices())
        .singleElement()
        .asString()
        .contains("was ignored");
    assertThatThrownBy(() -> verify(CLEAN.replace("V_Ed", "v_Ed")))
        .hasMessageContaining("unknown column 'v_Ed'")
        .hasMessageContaining("computed value");
    assertThatThrownBy(() -> verify(CLEAN.replace("id,", "name,")))
        .hasMessageContaining("needs a column 'id'");
  }

  @Test
  void rowsInManyBlocksKeepTheirMembersAndTheirOrder() {
    StringBuilder schedule =
        new StringBuilder("id,type,concrete,steel,b_w,h,d,A_sl,links,cot_theta\n");
    StringBuilder forces = new StringBuilder("id,case,V_Ed\n");
    IntStream.range(0, 200)
        .forEach(
            member ->
                schedule
                    .append(member)
                    .append(",beam,C30/37,B500B,300,600,550,1500,Ø10/200,2.5\n"));
    IntStream.range(0, 20_000)
        .forEach(
            row ->
                forces
                    .append(row % 200)
                    .append(",c")
                    .append(row / 200)
                    .append(row / 200 == row % 100 ? ",500\n" : ",100\n"));
    List<Long> seen = new ArrayList<>();
    Result result =
        Fixtures.PRODUCT.verify(
            List.of(Source.of("a.csv", schedule.toString()), Source.of("b.csv", forces.toString())),
            Request.USUAL.withAnnex("EN"),
            (done, total) -> seen.add(done));
    assertThat(result.members())
        .extracting(member -> member.id() + " " + member.governing().loadCase())
        .isEqualTo(
            IntStream.range(0, 200).mapToObj(member -> member + " c" + member % 100).toList());
    assertThat(seen).isSorted().endsWith(20_000L);
  }

  @TestFactory
  Stream<DynamicTest> everyTemplateReadsBackAndPasses() {
    return Fixtures.PRODUCT.library().catalogue().types().stream()
        .flatMap(
            type ->
                Stream.of(Format.CSV, Format.XLSX)
                    .map(
                        format ->
                            DynamicTest.dynamicTest(
                                type + " " + format,
                                () -> {
                                  ByteArrayOutputStream sheet = new ByteArrayOutputStream();
                                  new Template(type, format == Format.XLSX).write(format, sheet);
                                  Result result =
                                      verify(
                                          Request.USUAL,
                                          Source.of("template", sheet.toByteArray()));
                                  assertThat(result.verdict())
                                      .as(
                                          Fixtures.text(result, Format.TEXT)
                                              .lines()
                                              .limit(4)
                                              .collect(joining("\n")))
                                      .isEqualTo(Verdict.PASS);
                                  assertThat(result.notices()).isEmpty();
                                })));
  }

  @Test
  void aUsersTextNeverBecomesAFormula() {
    Result result = verify(CLEAN.replace("B2", "=1+1").replace("ULS1", "@x"));
    assertThat(outcome(result)).contains("\n'=1+1,beam,fail", ",'@x,").doesNotContain("\n=", ",@");
    String sheet = Zips.text(Fixtures.bytes(result, Format.XLSX), "xl/worksheets/sheet1.xml");
    assertThat(sheet).contains("=1+1</t>", "state=\"frozen\"", "<autoFilter").doesNotContain("<f>");
  }

  @Test
  void whatProgressThrowsStopsTheWork() {
    Source table = Source.of("t.csv", CLEAN + "B2,,,,,,,,,,1,\n".repeat(30_000));
    List<Long> reached = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Fixtures.PRODUCT.verify(
                    List.of(table),
                    Request.USUAL.withAnnex("EN"),
                    (done, total) -> {
                      reached.add(done);
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(reached).containsExactly(0L);
  }
}
