package org.clausecheck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A check as a conversation: revisions, comments and accepted deviations. */
class ReviewTest {
  private static final String HEADER = "id,type,concrete,steel,b_w,h,d,A_sl,links,case,V_Ed\n";

  @TempDir Path folder;

  private static String beam(String id, String links, int force) {
    return id + ",beam,C30/37,B500B,300,600,550,6Ø25," + links + ",U," + force + "\n";
  }

  private Run check(String rows, Object... options) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "check",
                    Files.writeString(folder.resolve("beams.csv"), HEADER + rows),
                    "--annex",
                    "EN"),
                Stream.of(options))
            .toArray());
  }

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  /**
   * The comment sheet of a beam whose links are 420 mm apart, against 412.5, with its row decided.
   */
  private Path decided(String decision, String reason, String name) throws IOException {
    Path sheet = folder.resolve("a.xlsx");
    check(beam("B1", "Ø10/420", 100), "-o", sheet);
    String cells =
        ">%s</t></is></c><c r=\"M2\" t=\"inlineStr\"><is><t>%s</t></is></c><c r=\"N2\" t=\"inlineStr\"><is><t>%s</t></is></c>"
            .formatted(decision, reason, name);
    return Files.write(
        sheet,
        Zips.replace(
            Files.readAllBytes(sheet),
            "(<c r=\"L2\"[^>]*><is><t[^>]*)>open</t></is></c>.*?(?=<c r=\"O2\")",
            "$1" + cells));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.ndjson"})
  void aRevisionShowsWhatTheTotalsHide(String name) throws IOException {
    Path earlier = folder.resolve(name);
    check(
        beam("mended", "Ø8/200", 500)
            + beam("open", "Ø8/200", 500)
            + beam("new", "Ø8/200", 100)
            + beam("vague", "Ø8/200", 500)
            + beam("gone", "Ø8/200", 500),
        "-o",
        earlier,
        "--detail",
        "summary");
    String revised =
        beam("mended", "Ø12/100", 500)
            + beam("open", "Ø8/20 cm", 500)
            + beam("new", "Ø8/200", 500)
            + beam("vague", "", 500)
            + beam("more", "Ø8/200", 500);
    assertThat(
            json(check(revised, "--previous", earlier, "--format", "json"))
                .get("changes")
                .toString()
                .replace("\"", ""))
        .isEqualTo(
            "{new:[new,more],mended:[mended],unverified:[gone],open:[open,vague],added:[more],removed:[gone],changed:[mended,new,vague]}");
    assertThat(check(revised, "--previous", earlier, "--scope", "9.2.2").out())
        .containsIgnoringWhitespaces("do not come from the design alone");
    Files.writeString(earlier, Files.readString(earlier).substring(0, 600));
    assertThat(check(revised, "--previous", earlier).err()).contains("is not a whole result");
  }

  @Test
  void anAcceptedFailureStaysAFailureAndShowsWithItsReasonAndName() throws IOException {
    Path sheet = decided("Accepted", "7 mm over", "The checker");
    Run run = check(beam("B1", "Ø10/420", 100), "--review", sheet, "--format", "json");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(json(run).at("/members/0/verdict").asText()).isEqualTo("fail");
    assertThat(json(run).at("/comments/0/standing").asText()).isEqualTo("accepted");
    assertThat(
            check(beam("B1", "Ø10/420", 100), "--review", sheet, "--format", "html")
                .out()
                .split("Signature", -1)[0])
        .contains("Accepted deviations", "7 mm over", "The checker");
    assertThat(check(beam("B1", "Ø10/420", 100), "--review", sheet, "-o", sheet).err())
        .contains("would be overwritten");
  }

  @Test
  void anAcceptanceLapsesWithTheInputOrAGreaterUtilisationAndDoesNotComeBack() throws IOException {
    Path sheet = decided("accepted", "7 mm over", "The checker");
    assertThat(check(beam("B1", "Ø10/420", 101), "--review", sheet).out())
        .contains("lapsed: the member's input has changed");
    assertThat(check(beam("B1", "Ø10/420", 100), "--review", sheet, "--set", "s_l_max=412.4").out())
        .contains("lapsed: the utilisation has grown");
    assertThat(check(beam("B1", "Ø10/420", 100), "--review", sheet, "--set", "s_l_max=415").out())
        .contains(": accepted (The checker: 7 mm over)");
    Path next = folder.resolve("b.xlsx");
    check(beam("B1", "Ø10/420", 101), "--review", sheet, "-o", next);
    assertThat(
            json(check(beam("B1", "Ø10/420", 101), "--review", next, "--format", "json"))
                .at("/comments/0/standing")
                .asText())
        .isEqualTo("open");
    assertThat(
            json(check(beam("B1", "Ø10/400", 100), "--review", sheet, "--format", "json"))
                .at("/comments/0/standing")
                .asText())
        .isEqualTo("closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "checks"})
  void aFailureThatIsNoLongerCheckedIsNotMended(String detail) throws IOException {
    Path earlier = folder.resolve("a.json");
    String beam = beam("B1", "Ø10/200", 100);
    check(
        beam,
        "--default",
        "cover=30",
        "--default",
        "exposure=XD3",
        "-o",
        earlier,
        "--detail",
        detail);
    for (List<String> less : List.of(List.of("--default", "cover=30"), List.of("--scope", "6.2"))) {
      JsonNode result =
          json(check(beam, less.get(0), less.get(1), "--previous", earlier, "--format", "json"));
      assertThat(result.get("verdict").asText()).isEqualTo("pass");
      assertThat(result.at("/changes/mended")).isEmpty();
      assertThat(result.at("/changes/unverified/0").asText()).isEqualTo("B1");
    }
    assertThat(
            check(beam, "--default", "cover=30", "--default", "exposure=X0", "--previous", earlier)
                .out())
        .contains("1 mended: B1");
  }

  @Test
  void aFindingThatIsNotCheckedAgainKeepsItsDecision() throws IOException {
    Path sheet = decided("accepted", "7 mm over", "The checker");
    String said = "1 finding of the comment sheet not checked again: B1 link-spacing";
    assertThat(check(beam("B2", "Ø10/200", 100), "--review", sheet).out())
        .containsIgnoringWhitespaces(said);
    assertThat(check(beam("B1", "Ø10/420", 100), "--review", sheet, "--scope", "6.2").out())
        .containsIgnoringWhitespaces(said);
    Path next = folder.resolve("b.xlsx");
    check(beam("B1", "Ø1O/420", 100), "--review", sheet, "-o", next);
    assertThat(check(beam("B1", "Ø10/420", 100), "--review", next).out())
        .contains(": accepted (The checker: 7 mm over)");
  }

  @Test
  void anAcceptanceNeedsItsWordAReasonAndAName() throws IOException {
    assertThat(check(beam("B1", "Ø10/420", 100), "--review", decided("accepted", "fine", "")).out())
        .contains("row 2 stays open")
        .doesNotContain("Deviation");
    assertThat(
            check(
                    beam("B1", "Ø10/420", 100),
                    "--review",
                    decided("not accepted", "no", "The checker"))
                .out())
        .contains("row 2 stays open")
        .doesNotContain("Deviation");
  }

  @Test
  void aJobFileNamesTheEarlierResultAndTheComments() throws IOException {
    decided("accepted", "7 mm over", "The checker");
    check(beam("B1", "Ø10/420", 100), "-o", folder.resolve("a.json"));
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "annex: EN\ntables: [beams.csv]\nprevious: a.json\nreview: a.xlsx");
    assertThat(Run.of("check", job).out()).contains("1 still open: B1", "accepted (The checker");
  }

  @Test
  void manyMembersFitOneScreenUnlessDetailOrAMemberIsAskedFor() throws IOException {
    String rows =
        IntStream.range(0, 240)
            .mapToObj(
                i ->
                    beam(
                        "Level" + i / 12 + "/B" + i,
                        i % 4 == 1 ? "" : i % 4 == 2 ? "much" : "Ø8/200",
                        i % 4 == 0 ? 20 : 300 + i))
            .collect(joining());
    String screen = check(rows, "--no-remedies").out();
    assertThat(screen.lines()).hasSizeLessThanOrEqualTo(80);
    assertThat(screen)
        .containsSubsequence(
            "60 invalid, 60 fail, 60 incomplete, 60 pass",
            "worst first",
            "Level19/B239",
            "Level19/B235",
            "Failures by clause",
            "By storey")
        .containsOnlyOnce("'much'");
    assertThat(
            check(rows, "--no-remedies", "--detail", "summary")
                .out()
                .lines()
                .filter(line -> line.contains("/B")))
        .hasSize(240);
    Run one = check(rows, "--no-remedies", "--member", "Level0/B4");
    assertThat(one.out()).contains("PASS  Level0/B4", "60 fail").doesNotContain("Level0/B3");
    assertThat(one.exitCode()).isEqualTo(2);
    assertThat(
            check(rows, "--no-remedies", "--member", "Level0/B4", "--working", "governing").out())
        .containsOnlyOnce("Working of case");
    assertThat(check(beam("B1", "Ø8/200", 20), "--member", "B7").err())
        .contains("unknown member 'B7'");
  }
}
