package org.clausecheck.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.sheets.Xlsx;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Exports as they come: other tables than the beams', older headings, envelopes, and sheets that
 * are not ours.
 */
class ExportsTest {
  private static final String BEAMS =
      "id,type,concrete,steel,b_w,h,d,A_sl_top,A_sl_bottom,links\nB1,beam,C30/37,B500B,300,600,550,4Ø20,4Ø20,Ø10/200\n";
  private static final String COLUMNS =
      "id,type,concrete,steel,b,h,bars,cover,links,l,braced\nL1/C1,column,C30/37,B500B,400,400,4Ø25,30,Ø8/200,7000,true\n";
  private static final String SIX = "P [kN],V2 [kN],V3 [kN],T [kNm],M2 [kNm],M3 [kNm]\n";
  private static final Request FULL =
      Request.USUAL.withAnnex("EN").withOptions(Options.USUAL.withDetail(Detail.FULL));

  private static Result verify(Clausecheck product, String schedule, Source forces) {
    return product.verify(
        List.of(Source.of("a.csv", schedule), forces), FULL, Members.Progress.UNSEEN);
  }

  private static MemberResult member(String schedule, String forces) {
    return verify(Fixtures.PRODUCT, schedule, Source.of("b.txt", forces)).members().get(0);
  }

  private static List<String> cases(MemberResult member, String... symbols) {
    assertThat(member.errors()).isEmpty();
    return member.cases().stream()
        .map(
            one ->
                Stream.of(symbols)
                    .map(
                        symbol ->
                            Numbers.plain(
                                one.number(symbol)
                                    / one.values().get(symbol).symbol().unit().size()))
                    .collect(joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Story,Beam,Load Case/Combo,Station [m],V2 [kN],M3 [kNm]\nS,B1,ENV Max,0,350,10\nS,B1,ENV Min,0,20,-230",
        "Story,Beam,Output Case,Step Type,Station [m],V2 [kN],M3 [kNm]\nS,B1,E,Max,0,350,10\n,,E,Max,0,300,5\n,,E,Min,0,20,-230\n,,E,Min,0,20,-200",
        "Bar/Node/Case;FZ (kN);MY (kNm)\nB1/ 1/ ULS+;350,0;10,0\nB1/ 1/ ULS-;20,0;-230,0"
      })
  void anEnvelopeIsCrossedWhateverItsLayout(String forces) {
    assertThat(cases(member(BEAMS, forces), "V_Ed", "M_Ed")).containsExactly("350 10", "350 -230");
  }

  @Test
  void aColumnsEnvelopeKeepsBothAxialForcesAndTheEndMomentsThatCanGovern() {
    MemberResult column =
        member(
            COLUMNS,
            "Story,Column,Output Case,Step Type,Station [m],"
                + SIX
                + """
        L1,C1,E,Max,0,-300,0,0,0,0,100
        L1,C1,E,Max,7,-280,0,0,0,0,30
        L1,C1,E,Min,0,-900,0,0,0,0,-20
        L1,C1,E,Min,7,-880,0,0,0,0,-80""");
    assertThat(cases(column, "N_Ed", "M_Ed_bottom", "M_Ed_top"))
        .contains("900 100 -80", "280 100 -80", "900 100 30", "280 100 30")
        .doesNotContain("900 -20 30", "900 -20 -80");
  }

  @Test
  void aPierIsAWallWithAMomentAtMidHeight() {
    MemberResult wall =
        member(
            "id,type,construction,l,t,h,f_k,f_b,f_vk0,gamma_M,perpends\nP1,wall,unreinforced,3000,200,2800,4,10,0.2,2,filled\n",
            "Story,Pier,Output Case,Location,"
                + SIX
                + "L1,P1,U,Top,-280,30,20,15,8,0\nL1,P1,U,Bottom,-300,30,20,15,-2,90");
    assertThat(cases(wall, "N_Ed", "M_Ed_minor", "M_Ed_mid", "V_slide"))
        .containsExactly("280 8 3 50", "300 -2 3 50");
  }

  @Test
  void aSpandrelsEndsAreItsStations() {
    MemberResult beam =
        member(
            BEAMS.replace("links", "links,l").replace("/200", "/200,1000"),
            "Story,Spandrel,Output Case,Location,"
                + SIX
                + "L1,B1,U,Left,0,90,0,0,0,40\nL1,B1,U,Right,0,90,0,0,0,-50");
    assertThat(cases(beam, "x_along", "M_Ed_cap")).containsExactly("0 40", "1000 -50");
  }

  @Test
  void aReactionLoadsABaseUnlessItLiftsIt() {
    String bases =
        "id,type,concrete,steel,position,base,c_1,c_2,base_1,base_2,h,d,rho_l\nBase/1,punching,C30/37,B500B,interior,true,400,400,2500,2500,500,440,0.004\n";
    String head = "Story,Label,Output Case,FX [kN],FY [kN],FZ [kN],MX [kNm],MY [kNm],MZ [kNm]\n";
    MemberResult pressed = member(bases, head + "Base,1,U,-20,10,625,3,4,0");
    assertThat(cases(pressed, "soil_pressure", "M_base_1", "M_base_2")).containsExactly("100 14 8");
    assertThat(pressed.verdict()).isEqualTo(Verdict.PASS);
    assertThat(member(bases, head + "Base,1,U,0,0,-625,0,0,0").verdict())
        .isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aPrintedTableIsJoinedFromItsPartsAndPages() {
    MemberResult beam =
        member(
            BEAMS,
            """
        Table:  Joint Coordinates

          Joint   XorR
              1    0.0

        Table:  Element Forces - Frames, Part 1 of 2

          Frame  Station  OutputCase  StepType        V2
                       m                              KN

             B1  0.00000       ULS 1             -60.000
        model.sdb    SAP2000 v20.0.0    Page 1 of 2
        Table:  Element Forces - Frames, Part 1 of 2

          Frame  Station  OutputCase  StepType        V2
                       m                              KN

             B1  1.00000       ULS 1             -50.000

        Table:  Element Forces - Frames, Part 2 of 2

          Frame  Station  OutputCase        M3
                       m                  KN-m

             B1  0.00000       ULS 1   -40.000
             B1  1.00000       ULS 1    15.000
        """);
    assertThat(cases(beam, "x_along", "V_Ed", "M_Ed")).containsExactly("0 60 -40", "1000 50 15");
  }

  @Test
  void aSafWorkbookHasModelSheetsRibsAndTablesSideBySide() throws IOException {
    List<String> head =
        List.of("Member", "Member Rib", "Load combination", "Vz [kN]", "My [kNm]", "");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Xlsx(bytes)
        .sheet(
            "StructuralMaterial",
            List.of("Name", "Type", "Id"),
            Stream.of(List.of("C30", "Concrete", "7")))
        .sheet("Project", List.of("Name"), Stream.of(List.of("A")))
        .sheet(
            "ResultInternalForce1D",
            Stream.concat(head.stream(), head.stream()).toList(),
            Stream.of(
                List.of("B1", "", "A", 10, 1, "", "", "B1", "C", 900, 3),
                List.of("B1", "", "B", 20, 2)))
        .finish();
    Result result = verify(Fixtures.PRODUCT, BEAMS, Source.of("saf.xlsx", bytes.toByteArray()));
    assertThat(cases(result.members().get(0), "V_Ed", "M_Ed"))
        .containsExactly("10 1", "20 2", "900 3");
    assertThat(result.notices())
        .filteredOn(notice -> notice.contains("skipped"))
        .singleElement()
        .asString()
        .contains("StructuralMaterial", "Project");
  }

  @Test
  void aRowThatNamesNoMemberIsRefused() {
    assertThatThrownBy(
            () -> member(BEAMS, "Member,Load combination,Vz [kN],My [kNm]\nB1,U,1,1\n,U,900,1"))
        .hasMessageContainingAll("row 3", "names no member");
  }

  @Test
  void aLayoutCanHaveBareUnitsAndCarriedKeys() {
    Clausecheck product =
        Fixtures.PRODUCT.withAnnexes(
            List.of(
                new SourceFile(
                    "l.yaml",
                    "l.yaml",
                    "layout: L\nmember: ['{Beam}']\ncase: [L/C, Node]\npoint: [Node]\ncarry: [Beam, L/C]\nbare_units: true\nactions: {V_Ed: Fy, M_Ed: Mz}")));
    MemberResult beam =
        verify(
                product,
                BEAMS,
                Source.of(
                    "b.txt",
                    "Beam\tL/C\tNode\tFy kN\tMz kNm\nB1\t1 ULS\t1\t60\t40\n\t\t2\t55\t-30"))
            .members()
            .get(0);
    assertThat(cases(beam, "V_Ed", "M_Ed")).containsExactly("60 40", "55 -30");
    assertThat(beam.cases().get(1).id()).isEqualTo("1 ULS / 2");
  }

  @Test
  void theStepsOfACombinationAreKeptApartAndAnEmptyCaseIsTheOneAbove() {
    MemberResult column =
        member(
            COLUMNS,
            "Story,Column,Output Case,Case Type,Step Number,Station [m],"
                + SIX
                + "L1,C1,D,LinStatic,1,0,-600,0,0,0,0,55\n,,,,,7,-600,0,0,0,0,55\nL1,C1,D,LinStatic,2,0,-600,0,0,0,0,-55\n,,,,,7,-600,0,0,0,0,-55");
    assertThat(cases(column, "M_Ed_bottom", "M_Ed_top"))
        .containsExactly("55 55", "55 55", "-55 -55", "-55 -55");
    assertThat(column.verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void aRowThatTwoSpellingsGiveToTwoMembersIsRefused() {
    MemberResult beam =
        member(
            BEAMS.replace("B1", "1") + BEAMS.lines().toList().get(1).replace("B1", "2"),
            "Story,Beam,Unique Name,Output Case,V2 [kN],M3 [kNm]\nL,1,2,U,1,1\nL,2,1,U,900,1");
    assertThat(beam.errors()).singleElement().asString().contains("could also be member '2'");
  }
}
