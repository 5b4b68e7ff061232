package org.clausecheck.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.clausecheck.input.TablesTest.verify;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports of analysis programs, joined to a schedule. */
class ForceTablesTest {
  private static final String SCHEDULE =
      "id,type,concrete,steel,b_w,h,d,A_sl_top,A_sl_bottom,links\n7,beam,C30/37,B500B,300,600,550,1500,900,Ø10/200\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,case,V_Ed,N_Ed,M_Ed,T_Ed,V_Ed_minor,M_Ed_minor\n7,U,120,-30,-80,2,3,4",
        "TABLE:  Element Forces - Beams\nStory,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\nS1,B4,7,Modal,LinModEigen,Mode,0,0,9e9,0,0,0,0\nS1,B4,7,U,Combination,,0,30,-120,3,2,-4,-80",
        "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\nText,mm,Text,Text,N,N,N,N-mm,N-mm,N-mm\n7,0,U,Combination,30000,120000,3000,2e6,4e6,-8e7",
        "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n 7/ 7460/ 101 (C);-30,00;3,0;120,00;2,00;-80,00;4,0",
        "Member,Load combination,Section at [m],N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n7,U,0,30,3,-120,2,-80,4"
      })
  void eachLayoutGivesTheSameActions(String forces) {
    MemberResult member = verify(forces, SCHEDULE).members().get(0);
    assertThat(member.cases()).hasSize(1);
    assertThat(
            Stream.of("V_Ed", "N_Ed", "M_Ed", "T_Ed", "V_Ed_minor", "M_Ed_minor", "A_sl")
                .map(symbol -> Fixtures.value(member, symbol)))
        .containsExactly(120.0, -30.0, -80.0, 2.0, 3.0, 4.0, 1500.0);
    assertThat(member.check("torsion").orElseThrow().status()).isEqualTo(Status.PASS);
  }

  @Test
  void theHalvesOfAnEnvelopeAreAlsoCrossed() {
    Result result =
        verify(
            SCHEDULE,
            "Frame,OutputCase,StepType,P [kN],V2 [kN],M3 [kNm]\n7,E,Max,200,20,50\n7,E,Min,-100,-150,-90\n7,M,Mode,0,1,1");
    assertThat(
            result.members().get(0).cases().stream()
                .map(
                    loadCase ->
                        Stream.of("V_Ed", "N_Ed", "M_Ed")
                            .map(symbol -> loadCase.values().get(symbol).show())
                            .collect(joining(" "))))
        .hasSize(4)
        .contains("150 kN -200 kN 50 kNm", "150 kN -200 kN -90 kNm");
    assertThat(String.join("\n", result.notices()))
        .contains("N_Ed = -P (kN)", "1 rows were skipped as mode shapes", "2 rows are envelopes");
  }

  @Test
  void membersWithoutForcesAndForcesWithoutMembersAreReported() {
    String forces = "id,V_Ed,M_Ed\n8,100,0";
    assertThat(verify(SCHEDULE, forces).members())
        .extracting(member -> member.errors().get(0).message())
        .satisfiesExactly(
            first -> assertThat(first).contains("no forces"),
            second -> assertThat(second).contains("in no schedule"));
    Result lenient =
        verify(
            Request.USUAL.withTables(new TableOptions(List.of(), true, 9)),
            Source.of("a.csv", SCHEDULE),
            Source.of("b.csv", forces + "\n7,100,0"));
    assertThat(lenient.verdict()).isEqualTo(Verdict.PASS);
    assertThat(lenient.notices()).singleElement().asString().contains("no schedule has: 8");
  }

  @Test
  void aUserCanAddALayout() {
    Clausecheck product =
        Fixtures.PRODUCT.withAnnexes(
            List.of(
                new SourceFile(
                    "mine.yaml",
                    "mine.yaml",
                    "layout: Mine\nmember: ['{Stab}']\ncase: [LK]\nactions: {V_Ed: Qz, M_Ed: -My}")));
    Result result =
        product.verify(
            List.of(
                Source.of("a.csv", SCHEDULE),
                Source.of("b.csv", "Stab;LK;Qz [kN];My [kNm]\n7;1;500;10")),
            Request.USUAL.withAnnex("EN"),
            Members.Progress.UNSEEN);
    assertThat(result.members().get(0).governing().check().id()).isEqualTo("shear-links");
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
  }

  private static final String HEAD =
      "Frame,OutputCase,CaseType,P [kN],V2 [kN],M3 [kNm],T [kNm],Mw [kNm]\n";

  private static MemberResult read(String row, TableOptions options) {
    return verify(
            Request.USUAL.withTables(options),
            Source.of("a.csv", SCHEDULE),
            Source.of("b.csv", HEAD + row))
        .members()
        .get(0);
  }

  @Test
  void aForceThatIsNotReadLeavesItsMemberIncomplete() {
    assertThat(read("7,U,Combination,0,100,50,0,0", TableOptions.USUAL).verdict())
        .isEqualTo(Verdict.PASS);
    MemberResult unread = read("7,U,Combination,0,100,50,0,9", TableOptions.USUAL);
    assertThat(unread.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(unread.gaps()).singleElement().asString().contains("Mw");
    MemberResult ignored =
        read("7,U,Combination,0,100,50,900,0", new TableOptions(List.of("T"), false, 9));
    assertThat(ignored.verdict()).isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void roundOffIsZero() {
    MemberResult member = read("7,U,Combination,3e-7,100,50,-2e-12,1e-9", TableOptions.USUAL);
    assertThat(member.verdict()).isEqualTo(Verdict.PASS);
    assertThat(member.check("torsion").orElseThrow().status()).isEqualTo(Status.NOT_APPLICABLE);
  }

  @Test
  void singleLoadCasesCanFailAMemberButNotPassIt() {
    String dead = "7,Dead,LinStatic,0,100,50,0,0";
    assertThat(read(dead, TableOptions.USUAL).verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(read("7,Dead,LinStatic,0,900,50,0,0", TableOptions.USUAL).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(read(dead + "\n7,U,Combination,0,135,67,0,0", TableOptions.USUAL).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(read(dead, new TableOptions(List.of(), false, 9, true, Map.of(), "")).verdict())
        .isEqualTo(Verdict.PASS);
  }
}
