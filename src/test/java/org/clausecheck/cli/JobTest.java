package org.clausecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.input.Source;
import org.clausecheck.report.sheets.Xlsx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A whole frame: its job file, the options that sort and complete its tables, and the schedule of
 * an export.
 */
class JobTest {
  private static final Path FRAME = Path.of("docs/examples/frame");
  private static final String BEAM = "beam,C30/37,B500B,300,600,550,4Ø20,4Ø20,Ø10/200";
  private static final String HEAD = "id,type,concrete,steel,b_w,h,d,A_sl_top,A_sl_bottom,links\n";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path forces() throws IOException {
    return write(
        "f.csv",
        "Story,Beam,Output Case,V2 [kN],M3 [kNm]\nL1,B1,ULS,100,10\nL1,B1,SLS,900,10\nL2,B1,EQ 1,100,10\n");
  }

  @Test
  void theExampleFrameHasOneFault() {
    Run run = Run.of("check", FRAME.resolve("job.yaml"), "--detail", "summary");
    assertThat(run.out())
        .contains(
            "6 members: 1 fail, 5 pass",
            "FAIL  L1/B1",
            "at the right end",
            "PASS  L2/C2",
            "Left out, as asked: SLS.");
    assertThat(Run.of("check", FRAME.resolve("job.yaml"), "--format", "html").out())
        .contains("Interaction diagram", "The greatest shear at each station", "sagging upwards")
        .doesNotContain("NaN");
  }

  @Test
  void aJobsPathsAreNotReadByTheLibrary() {
    assertThatThrownBy(
            () -> Fixtures.PRODUCT.verify(Source.of(FRAME.resolve("job.yaml")), Request.USUAL))
        .hasMessageContainingAll("beams.csv", "no path is read");
  }

  @Test
  void combinationsAreSortedByName() throws IOException {
    Path schedule = write("s.csv", HEAD + "L?/B1," + BEAM);
    assertThat(Run.of("check", schedule, forces(), "--annex", "EN").exitCode()).isEqualTo(1);
    Run sorted =
        Run.of(
            "check",
            schedule,
            forces(),
            "--annex",
            "EN",
            "--cases",
            "sls=skip",
            "--cases",
            "EQ*=seismic",
            "--cases",
            "X*=skip",
            "--default",
            "ductility.class=DCL",
            "--detail",
            "full");
    assertThat(sorted.out())
        .contains(
            "2 members: 2 pass",
            "situation = seismic",
            "Taken as seismic: EQ 1.",
            "Taken as persistent: ULS.",
            "No combination is named as X*.");
    assertThat(Run.of("check", schedule, forces(), "--annex", "EN", "--cases", "S*=skp").err())
        .contains("did you mean 'skip'");
  }

  @Test
  void aDefaultFillsOnlyWhatIsEmpty() throws IOException {
    Path schedule =
        write(
            "s.csv",
            HEAD.replace("links", "links,cover") + "L1/B1," + BEAM + ",35\nL2/B1," + BEAM + ",");
    String out =
        Run.of(
                "check",
                schedule,
                forces(),
                "--annex",
                "EN",
                "--default",
                "cover=15",
                "--default",
                "exposure=XC1",
                "--cases",
                "SLS=skip")
            .out();
    assertThat(out)
        .contains("PASS  L1/B1", "FAIL  L2/B1 (beam): 4.4.1 Cover", "cover = 15; exposure = XC1");
    assertThat(Run.of("check", schedule, forces(), "--annex", "EN", "--default", "covr=15").err())
        .contains("did you mean 'cover'");
  }

  @Test
  void aMapReadsTheDesignersOwnSheet() throws IOException {
    Path sheet =
        write(
            "d.csv",
            "Beam schedule\nStory,Mark,Width [cm],h,d,Top,Bottom,Links,Notes\nL1,B1,30,600,550,4Ø20,4Ø20,Ø10/200,see drawing\nL2,B1,30,600,550,4Ø20,4Ø20,Ø6/300,\n");
    Path map =
        write(
            "m.yaml",
            "id: '{Story}/{Mark}'\ntype: beam\ncolumns: {Width: b_w, Top: A_sl_top, Bottom: A_sl_bottom, Notes: ignore}");
    Run run =
        Run.of(
            "check",
            sheet,
            forces(),
            "--annex",
            "EN",
            "--map",
            map,
            "--default",
            "concrete=C30/37",
            "--default",
            "steel=B500B",
            "--cases",
            "SLS=skip");
    assertThat(run.out()).contains("PASS  L1/B1", "FAIL  L2/B1");
    assertThat(Run.of("check", forces(), "--annex", "EN", "--map", map).err())
        .contains("no sheet has the headings");
  }

  @Test
  void anExportGivesItsScheduleAndOneRowServesASection() throws IOException {
    Path export = folder.resolve("e.xlsx");
    try (OutputStream out = Files.newOutputStream(export)) {
      new Xlsx(out)
          .sheet(
              "Assignments",
              List.of("Story", "Label", "Section Property"),
              Stream.of(List.of("L1", "B1", "V30"), List.of("L1", "B2", "V20")))
          .sheet(
              "Sections",
              List.of("Name", "Depth [m]", "Width [m]"),
              Stream.of(List.of("V30", 0.6, 0.3)))
          .sheet(
              "Forces",
              List.of("Story", "Beam", "Output Case", "Station [m]", "V2 [kN]", "M3 [kNm]"),
              Stream.of(
                  List.of("L1", "B1", "U", 0.2, 10, -20),
                  List.of("L1", "B1", "U", 4.8, 10, 26),
                  List.of("L1", "B2", "U", 0, 10, 0)))
          .finish();
    }
    assertThat(Run.of("template", "--from", export).out())
        .contains(
            "l [mm],b_w [mm],h [mm]", "L1/B1,beam,V30,,,5000,300,600,", "L1/B2,beam,V20,,,,,,");
    assertThat(
            Run.of("check", write("s.csv", HEAD + "section:V30," + BEAM), export, "--annex", "EN")
                .out())
        .contains("PASS  L1/B1", "INVALID  L1/B2")
        .doesNotContain("section:V30");
  }

  @Test
  void rowsThatServeOneMemberMustAgreeAndItsOwnRowKeepsItsLinks() throws IOException {
    Path two = write("s.csv", HEAD + "L*/B1," + BEAM + "\nL2/*," + BEAM.replace("/200", "/250"));
    assertThat(Run.of("check", two, forces(), "--annex", "EN", "--cases", "SLS=skip").out())
        .contains("PASS  L1/B1", "INVALID  L2/B1", "contradicts");
    Path zoned =
        write(
            "z.csv",
            HEAD.replace("links", "links,left.length,left.links")
                + "L*/B1,"
                + BEAM
                + ",900,Ø10/100\nL2/B1,"
                + BEAM
                + ",,");
    assertThat(Run.of("check", zoned, forces(), "--annex", "EN", "--cases", "SLS=skip").out())
        .contains("INCOMPLETE  L1/B1", "PASS  L2/B1");
    assertThat(
            Run.of(
                    "check",
                    zoned,
                    forces(),
                    "--annex",
                    "EN",
                    "--cases",
                    "SLS=skip",
                    "--cases",
                    "ULS=skip")
                .out())
        .contains("INVALID  L1/B1");
  }

  @Test
  void aDefaultGivesWayToANumberInItsPlace() throws IOException {
    Path member =
        write(
            "m.yaml",
            "annex: EN\ndefault: {concrete: C50/60}\nmembers: [{"
                + Fixtures.BEAM.replace("concrete: C30/37", "f_ck: 20")
                + ", V_Ed: 100}]");
    assertThat(Run.of("check", member).exitCode()).isZero();
  }

  @Test
  void oneBeamOfTheExampleFrameFailsByCapacityShearAlone() {
    Path job = Path.of("docs/examples/frame/seismic-job.yaml");
    Run ductile = Run.of("check", job, "--format", "csv");
    assertThat(
            ductile.out().lines().filter(line -> line.matches(".*,(resistance|detailing),fail,.*")))
        .anyMatch(line -> line.contains("seismic-beam-shear"))
        .allMatch(
            line ->
                line.matches(
                    "L2/B1,beam,fail,(seismic-beam-shear|shear-links|torsion-shear-links),.*,L2 / EQ.*"));
    assertThat(ductile.out()).doesNotContain(",incomplete,");
    assertThat(Run.of("check", job, "--default", "ductility.class=DCL").exitCode()).isZero();
  }
}
