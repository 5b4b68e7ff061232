package org.clausecheck.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.Zips;
import org.clausecheck.engine.Options;
import org.clausecheck.result.Detail;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A workbook is read as its owner sees it. The XLS and ODS files were saved by LibreOffice from the
 * XLSX ones.
 */
class SavedSheetsTest {
  private static final String HEADER = "id;type;concrete;steel;b_w;h;d;A_sl;links;case;V_Ed;N_Ed";
  private static final String BEAM = "B1;beam;C30/37;B500B;300;600;550;4Ø20;Ø10/200;U;200;0";

  private static Result verify(Source source) {
    return Fixtures.PRODUCT.verify(
        source, Request.USUAL.withAnnex("EN").withOptions(Options.USUAL.withDetail(Detail.FULL)));
  }

  private static Result saved(String name) {
    return verify(Source.of(Path.of("src/test/resources/saved", name)));
  }

  /** A workbook of rows with semicolons. A cell that starts with a bar is the rest of its XML. */
  private static byte[] book(String format, String after, String... rows) {
    StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
    for (String row : rows) {
      sheet.append("<row>");
      for (String cell : row.split(";", -1)) {
        sheet.append(
            cell.startsWith("|")
                ? "<c " + cell.substring(1) + "</c>"
                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      sheet.append("</row>");
    }
    return Zips.of(
        Map.of(
            "xl/workbook.xml",
            "<workbook><sheets><sheet name='S' id='1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<r><Relationship Id='1' Type='/worksheet' Target='s.xml'/><Relationship Id='2' Type='/styles' Target='/f.xml'/></r>",
            "f.xml",
            "<s><numFmts><numFmt numFmtId='164' formatCode='"
                + format.replace("<", "&lt;")
                + "'/></numFmts><fonts><font/><font><strike/></font></fonts>"
                + "<cellXfs><xf/><xf numFmtId='164'/><xf fontId='1'/></cellXfs></s>",
            "xl/s.xml",
            sheet + "</sheetData>" + after + "</worksheet>"));
  }

  private static Result read(byte[] book) {
    return verify(Source.of("b.xlsx", book));
  }

  private static MemberResult with(String format, String cell, String replacement) {
    return read(book(format, "", HEADER, BEAM.replace(cell, replacement))).members().get(0);
  }

  private static String merged(String... ranges) {
    return Arrays.stream(ranges)
        .collect(
            joining("'/><mergeCell ref='", "<mergeCells><mergeCell ref='", "'/></mergeCells>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {".xlsx", ".xls", ".ods"})
  void eachFormatShowsTheSame(String format) {
    assertThat(saved("merged" + format).members().get(0).cases())
        .extracting(one -> one.number("N_Ed"))
        .containsExactly(-400e3, -400e3);
    assertThat(Fixtures.value(saved("unit-in-format" + format).members().get(0), "V_Ed"))
        .isEqualTo(1250);
    Result struck = saved("struck-bars" + format);
    assertThat(Fixtures.value(struck.members().get(0), "A_sl"))
        .isCloseTo(200 * Math.PI, within(1e-6));
    assertThat(struck.notices())
        .anyMatch(
            notice -> notice.contains("row 2 was read without the text that is struck through"));
    assertThat(saved("dates" + format).members())
        .hasSize(2)
        .allMatch(member -> member.errors().get(0).message().contains("is a date"));
    Result summed = saved("sum" + format);
    assertThat(summed.members()).hasSize(3).allMatch(member -> member.cases().size() == 1);
    assertThat(summed.notices()).anyMatch(notice -> notice.contains("row 6 was skipped"));
    assertThat(saved("empty-formula" + format).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void theStrictFormIsRead() {
    assertThat(Fixtures.value(saved("strict.xlsx").members().get(0), "V_Ed")).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.00 "MN"                         | 1.25    | 1250
      0.0\\ \\M\\N                      | 1.25    | 1250
      [$MN] 0.0                         | 1.25    | 1250
      "V = "0" kN"                      | 163.127 | 163.127
      #,##0.00;[Red](#,##0.00)          | -163    | 163
      0.00,"MN"                         | 1250    | 1250
      [<1000]0" kN";0.0," MN"           | 1250    | 1250
      [<1000]0" kN";0.0" N"             | 125000  | 125
      _-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_- | 163.5 | 163.5
      0.00E+00                          | 163     | 163
      ;;;                               | 163     | 163
      """)
  void aNumberHasTheUnitThatItsFormatShows(String format, String stored, double kilonewtons) {
    assertThat(Fixtures.value(with(format, ";200;", ";|s='1'><v>" + stored + "</v>;"), "V_Ed"))
        .isCloseTo(kilonewtons, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      0,        ~ |s='1'><v>1250</v>                ~ is stored as 1250
      -0        ~ |s='1'><v>1250</v>                ~ is stored as 1250
      0 "МН"    ~ |s='1'><v>1</v>                   ~ is not a unit
      [h]:mm    ~ |s='1'><v>1.5</v>                 ~ is a date
      mm:ss.0   ~ |s='1'><v>1.5</v>                 ~ is a date
      0         ~ |s='2'><v>200</v>                 ~ is struck through
      0         ~ |t='e'><v>#DIV/0!</v>             ~ is an error
      0         ~ |t='d'><v>2026-01-02</v>          ~ is a date
      0         ~ |><f>A1</f><v/>                   ~ no saved value
      0         ~ |t='inlineStr'><is><r><t>20</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></is> ~ is not a unit
      """)
  void whatCannotBeAValueIsRefusedAtItsCell(String format, String cell, String cause) {
    assertThat(with(format, ";200;", ";" + cell + ";").errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.message()).contains(cause);
              assertThat(error.place()).endsWith("row 2, column K");
            });
  }

  @Test
  void aFormulasZeroCountsOnlyInAWorkbookThatWasCalculated() {
    byte[] book = book("0", "", HEADER, BEAM.replace(";200;", ";|><f>1e3</f><v>0</v>;"));
    assertThat(read(book).verdict()).isEqualTo(Verdict.PASS);
    assertThat(
            read(Zips.replace(book, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"))
                .verdict())
        .isEqualTo(Verdict.INVALID);
  }

  @Test
  void formatsCanSpellBarsAndIds() {
    assertThat(Fixtures.value(with("0\"Ø20\"", "4Ø20", "|s='1'><v>3</v>"), "A_sl"))
        .isCloseTo(300 * Math.PI, within(1e-6));
    assertThat(with("\"B\"000", "B1", "|s='1'><v>7</v>").id()).isEqualTo("B007");
    assertThat(with("0.0", "B1", "|s='1'><v>1.101</v>").id()).isEqualTo("1.101");
    Source schedule =
        Source.of("s.xlsx", book("0.00", "", HEADER, BEAM.replace("B1", "|s='1'><v>7</v>")));
    assertThat(
            Fixtures.PRODUCT
                .verify(
                    List.of(schedule, Source.of("f.csv", "id,case,V_Ed\n7,V,900")),
                    Request.USUAL.withAnnex("EN"),
                    Members.Progress.UNSEEN)
                .members())
        .extracting(MemberResult::id, MemberResult::verdict)
        .containsExactly(tuple("7.00", Verdict.FAIL));
  }

  @Test
  void anErrorIsNoNameForAMemberOrACase() {
    assertThat(with("0", "B1", "#REF!").errors())
        .extracting(InputError::field)
        .containsExactly("id");
    assertThat(with("0", ";U;", ";|t='e'><v>#N/A</v>;").errors())
        .extracting(InputError::field)
        .containsExactly("case");
  }

  @Test
  void textThatIsLeftInAStruckCellCounts() {
    assertThat(
            Fixtures.value(
                with(
                    "0",
                    ";200;",
                    ";|s='2' t='inlineStr'><is><r><t>150</t></r><r><rPr/><t> 250_x000D_</t></r></is>;"),
                "V_Ed"))
        .isEqualTo(250);
  }

  @Test
  void aMergedCellReachesItsHeadingsButAMergedHeadingOrCaptionGivesNoValue() {
    Result result =
        read(
            book(
                "0",
                merged("A1:A2", "A3:L3", "K4:L4", "C4:C5"),
                HEADER,
                ";;;;mm;mm;mm;;;;kN;kN",
                "Beams of storey one",
                BEAM,
                BEAM.replace("B1", "B2").replace("C30/37", "")));
    assertThat(result.members()).extracting(MemberResult::id).containsExactly("B1", "B2");
    assertThat(Fixtures.value(result.members().get(0), "N_Ed")).isEqualTo(200);
    assertThat(Fixtures.value(result.members().get(1), "f_ck")).isEqualTo(30);
  }

  @Test
  void aMergedStoreyFormsTheIdOfEachRowAndHalfAnIdIsRefused() {
    Source map = Source.of("map.yaml", "id: [Floor, Mark]");
    String[] rows = {"Floor;" + HEADER.replace("id", "Mark"), "L1;" + BEAM, ";B2;;;;;;;;;U;900;0"};
    Function<String, List<MemberResult>> members =
        merges ->
            Fixtures.PRODUCT
                .verify(
                    List.of(Source.of("s.xlsx", book("0", merges, rows)), map),
                    Request.USUAL.withAnnex("EN"),
                    Members.Progress.UNSEEN)
                .members();
    assertThat(members.apply(merged("A2:A3")))
        .extracting(MemberResult::id)
        .containsExactly("L1/B1", "L1/B2");
    assertThat(members.apply(""))
        .extracting(MemberResult::verdict)
        .containsExactly(Verdict.PASS, Verdict.INVALID);
  }

  @Test
  void hiddenRowsAreReadAndNamed() {
    Result result =
        read(Zips.replace(book("0", "", HEADER, BEAM), "</row><row>", "</row><row hidden='1'>"));
    assertThat(result.members()).hasSize(1);
    assertThat(result.notices())
        .containsExactly("b.xlsx, sheet 'S', row 2 was hidden, and read all the same.");
  }

  @Test
  void otherFormatsAreNamedWithTheWayOut() {
    assertThatThrownBy(() -> read(Zips.of(Map.of("xl/workbook.bin", ""))))
        .hasMessageContainingAll("XLSB", "save it as a plain XLSX");
    assertThatThrownBy(() -> verify(Source.of("b.xls", "<?xml version='1.0'?><Workbook/>")))
        .hasMessageContainingAll("is XML", "save it as a plain XLSX");
  }
}
