package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;
import org.clausecheck.report.Format;
import org.clausecheck.report.catalogue.CatalogueJson;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.api.Test;

/** The short cut past Drools gives the same bytes as Drools. */
class ReplaysTest {
  private static final Library DROOLS =
      Library.of(
          Shipped.files("clause-tables/"),
          Shipped.files("rules/"),
          CompletableFuture.completedFuture(new RuleBase(RuleBase.shipped(), rule -> {})),
          UnaryOperator.identity());
  private static final Library REPLAYING = Library.shipped();

  private static String json(Example example, Library library) {
    MemberResult member = example.run(library, Annex.RECOMMENDED);
    Annex annex = library.annexes().get(Annex.RECOMMENDED, Place.whole("test"));
    return Fixtures.text(
        new Result("", annex, "", "", Detail.FULL, false, Map.of(), List.of(), List.of(member)),
        Format.JSON);
  }

  /** Whether an example differs, on the paths that the others have left and then on its own. */
  private static boolean differs(Example example) {
    String decided = json(example, DROOLS);
    return Stream.generate(() -> json(example, REPLAYING))
        .limit(2)
        .anyMatch(replayed -> !replayed.equals(decided));
  }

  @Test
  void onEveryWorkedExample() {
    assertThat(
            WorkedExamples.all().parallelStream()
                .filter(ReplaysTest::differs)
                .map(Example::name)
                .toList())
        .isEmpty();
  }

  @Test
  void onMembersWhoseForcesAreDrawnAtRandom() {
    Random random = new Random(1);
    List<Example> examples =
        WorkedExamples.all().stream()
            .filter(example -> example.content().get("member").mapping().has("V_Ed"))
            .toList();
    List<Example> drawn =
        Stream.generate(() -> shaken(examples.get(random.nextInt(examples.size())), random))
            .limit(300)
            .toList();
    assertThat(drawn.parallelStream().filter(ReplaysTest::differs).map(Example::name).toList())
        .isEmpty();
  }

  private static Example shaken(Example example, Random random) {
    ObjectNode member = (ObjectNode) CatalogueJson.tree(example.content().get("member"));
    Stream.of("V_Ed", "M_Ed", "N_Ed", "T_Ed", "V_Ed_minor", "M_Ed_minor")
        .filter(
            force ->
                member.has(force)
                    || (member.path("type").asText().matches("beam|column")
                        && random.nextInt(3) == 0))
        .forEach(
            force ->
                member.put(
                    force,
                    Math.round(member.path(force).asDouble(20) * 25 * random.nextDouble()) / 10.0));
    Node changed = Yaml.read(member.toString(), "drawn");
    return new Example(member.toString(), example.content().with(Map.of("member", changed)));
  }
}
