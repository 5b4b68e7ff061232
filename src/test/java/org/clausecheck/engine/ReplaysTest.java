package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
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
import org.clausecheck.tables.Field;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.api.Test;

/**
 * The short cuts, past Drools and through reduced formulas, give the same bytes as the long way.
 */
class ReplaysTest {
  private static final Library DROOLS =
      Library.of(
          Shipped.files("clause-tables/"),
          Shipped.files("rules/"),
          CompletableFuture.completedFuture(new RuleBase(RuleBase.shipped(), rule -> {})),
          UnaryOperator.identity());
  private static final Library REPLAYING = Library.shipped();

  private static String json(Example example, Library library, Detail detail) {
    MemberResult member = example.run(library, Annex.RECOMMENDED, detail);
    Annex annex = library.annexes().get(Annex.RECOMMENDED, Place.whole("test"));
    return Fixtures.text(
        new Result("", annex, "", "", detail, false, Map.of(), List.of(), List.of(member)),
        Format.JSON);
  }

  /** Whether an example differs, on the paths that the others have left and then on its own. */
  private static boolean differs(Example example, Detail detail) {
    String decided = json(example, DROOLS, detail);
    return Stream.generate(() -> json(example, REPLAYING, detail))
        .limit(2)
        .anyMatch(replayed -> !replayed.equals(decided));
  }

  @Test
  void onEveryWorkedExample() {
    assertThat(
            WorkedExamples.all().parallelStream()
                .filter(example -> differs(example, Detail.FULL))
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
            .filter(example -> !example.content().get("member").mapping().has("cases"))
            .filter(example -> !example.content().get("expect").mapping().has("refused"))
            .toList();
    List<Example> drawn =
        Stream.generate(() -> shaken(examples.get(random.nextInt(examples.size())), random))
            .limit(Integer.getInteger("members", 400))
            .toList();
    assertThat(
            drawn.parallelStream()
                .filter(
                    example ->
                        example
                            .run(REPLAYING, Annex.RECOMMENDED, Detail.SUMMARY)
                            .errors()
                            .isEmpty())
                .count())
        .isGreaterThan(drawn.size() * 3L / 4);
    assertThat(
            drawn.parallelStream()
                .filter(example -> differs(example, Detail.CHECKS))
                .map(Example::name)
                .toList())
        .isEmpty();
  }

  /** With enough load cases that its formulas are reduced. */
  private static Example shaken(Example example, Random random) {
    ObjectNode member = (ObjectNode) CatalogueJson.tree(example.content().get("member"));
    List<String> forces =
        Stream.of("V_Ed", "M_Ed", "N_Ed", "T_Ed", "V_Ed_minor", "M_Ed_minor")
            .filter(
                force ->
                    member.has(force)
                        || (member.path("type").asText().matches("beam|column")
                            && random.nextInt(3) == 0))
            .toList();
    List<String> actions =
        DROOLS.catalogue().type(member.path("type").asText()).actions().stream()
            .map(Field::key)
            .filter(member::has)
            .toList();
    ArrayNode cases = member.putArray("cases");
    for (int i = 0; i < 16; i++) {
      ObjectNode loadCase = cases.addObject().put("id", "case " + random.nextInt());
      actions.forEach(action -> loadCase.set(action, member.get(action)));
      forces.forEach(
          force ->
              loadCase.put(
                  force,
                  Math.round(member.path(force).asDouble(20) * 20 * random.nextDouble()) / 10.0));
    }
    member.remove(actions);
    Node changed = Yaml.read(member.toString(), "drawn");
    return new Example(member.toString(), example.content().with(Map.of("member", changed)));
  }
}
