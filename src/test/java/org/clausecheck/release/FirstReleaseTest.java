package org.clausecheck.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.cli.Main;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * What the first release, commit b983530, promised. Its files and names are kept in release-1, and
 * are never edited.
 */
class FirstReleaseTest {
  private static final Path RELEASE = Surface.RELEASE;
  private static final String TWISTED = Fixtures.BEAM + ", V_Ed: 100, T_Ed: 1";

  @Test
  void everyNameIsStillThere() throws IOException {
    List<String> promised = Files.readAllLines(RELEASE.resolve("names.txt"));
    Set<String> present =
        Stream.of(
                Surface.routes(),
                Surface.flags(new CommandLine(Main.class)),
                Surface.catalogue(Fixtures.PRODUCT),
                Surface.results(Fixtures.PRODUCT),
                promised.stream()
                    .filter(line -> line.startsWith("java "))
                    .map(line -> line.split(" ", -1)[1])
                    .distinct()
                    .flatMap(Surface::members))
            .flatMap(lines -> lines)
            .collect(Collectors.toSet());
    assertThat(promised).hasSizeGreaterThan(2000);
    assertThat(promised.stream().filter(line -> !present.contains(line))).isEmpty();
  }

  @Test
  void itsExamplesOpenUnderItsAnnexesLayoutsAndRules() {
    Clausecheck product =
        Clausecheck.loadWithRules(RELEASE.resolve("rules")).withTables(RELEASE.resolve("tables"));
    for (SourceFile file : SourceFile.below(RELEASE.resolve("examples"), ".yaml")) {
      Source source = Source.of(file.name(), file.text());
      assertThat(verdicts(product.verify(source, Request.USUAL)))
          .as(file.name())
          .doesNotContain(Verdict.INVALID)
          .isEqualTo(verdicts(Fixtures.PRODUCT.verify(source, Request.USUAL)));
    }
    List<Source> tables =
        Stream.of("schedule.csv", "etabs-forces.csv")
            .map(name -> Source.of(RELEASE.resolve("examples/tables/" + name)))
            .toList();
    assertThat(
            verdicts(
                product.verify(tables, Request.USUAL.withAnnex("ACME"), Members.Progress.UNSEEN)))
        .isNotEmpty()
        .doesNotContain(Verdict.INVALID);
  }

  private static List<Verdict> verdicts(Result result) {
    return result.members().stream().map(MemberResult::verdict).toList();
  }

  private static MemberResult verify(Clausecheck product, String annex, String member) {
    return product
        .verify(Source.of("a.yaml", "members: [{" + member + "}]"), Request.USUAL.withAnnex(annex))
        .members()
        .get(0);
  }

  private static double use(MemberResult member, String check) {
    return member.check(check).orElseThrow().severity();
  }

  @Test
  void anAnnexKeepsNamesThatTheProductHasTakenSince() {
    Clausecheck product =
        Fixtures.PRODUCT.withAnnexes(
            List.of(
                new SourceFile(
                    "a.yaml",
                    "a.yaml",
                    """
        id: OLD
        title: Old
        source: s
        symbols:
          b_T: {means: Least width, unit: mm, value: 600}
        checks:
          torsion-chord: {title: Width, types: [beam], clause: "9", kind: detailing, require: b_w >= b_T}
        """)));
    MemberResult member = verify(product, "OLD", TWISTED);
    assertThat(use(member, "own.torsion-chord")).isEqualTo(2);
    assertThat(use(member, "torsion"))
        .isEqualTo(use(verify(Fixtures.PRODUCT, "EN", TWISTED), "torsion"));
  }

  @Test
  void soDoAFirmsRules(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("old.yaml"),
        """
        standard: Old
        types: [beam]
        fields:
          t_ef: {means: Wall, unit: mm, range: [10, 500]}
        actions:
          M_Ed_minor: {means: Minor moment, unit: kNm, range: [0, 500]}
        symbols:
          T_Rd_max: {means: Torque, unit: kNm}
        checks:
          torsion-concrete: {title: Torque, clause: "1", kind: resistance}
        """);
    Files.writeString(
        folder.resolve("old.drl"),
        """
        package old
        import org.clausecheck.engine.*
        rule "1 Torque"
        when
            $m : Member( type == "beam", given("t_ef") )
        then
            $m.let("T_Rd_max", "1e5 * t_ef");
            $m.require("torsion-concrete", "T_Ed + M_Ed_minor <= T_Rd_max");
        end
        """);
    MemberResult member =
        verify(Clausecheck.loadWithRules(folder), "EN", TWISTED + ", t_ef: 40, M_Ed_minor: 1");
    assertThat(use(member, "own.torsion-concrete")).isEqualTo(0.5);
    assertThat(use(member, "torsion"))
        .isEqualTo(use(verify(Fixtures.PRODUCT, "EN", TWISTED + ", M_Ed_minor: 1"), "torsion"));
  }
}
